"""Arrays, and linear algebra on matrices that are dense, sparse, or known by their products."""
