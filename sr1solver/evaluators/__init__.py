"""Values and derivatives of expressions, by the AMPL Solver Library or by NumPy."""
