"""Evaluation by the AMPL Solver Library, which only ever sees a file written here."""
