"""The types of numbers that come one at a time or in columns."""

from typing import Any, TypeVar

from numpy.typing import NDArray

Array = NDArray[Any]  # an astropy Quantity is one too
Numbers = float | Array
# For a function that gives a float for a float, and an array for an array.
OneOrMany = TypeVar("OneOrMany", float, Array)
