"""A Problem as the numerics see it: its points, limits, sizes and budget."""
