"""The KKT system of a model with constraints, and the Hessians of its Lagrangian."""
