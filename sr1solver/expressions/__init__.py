"""A model's expressions as arrays of nodes, and the algebra on them."""
