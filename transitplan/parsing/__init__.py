"""From bytes to text, trees, tables, numbers and angles. Knows no target."""
