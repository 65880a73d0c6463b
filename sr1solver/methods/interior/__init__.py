"""The primal-dual interior method for constraints. Greek names and algorithms are those of
Waechter and Biegler, "On the implementation of an interior-point filter line-search algorithm for
large-scale nonlinear programming", 2006, and so are the values of those constants."""
