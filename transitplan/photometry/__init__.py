"""What a telescope can measure, as pure functions on arrays. docs/telescope.md has the sources."""
