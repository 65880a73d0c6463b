"""Linear algebra on symmetric matrices: dense, sparse, or known by their products."""
