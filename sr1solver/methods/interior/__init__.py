"""General constraints: a primal-dual interior method, with SR1 for the Lagrangian's Hessian."""
