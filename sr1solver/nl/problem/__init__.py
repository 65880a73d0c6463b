"""The part of a model that is to be solved, as a Problem."""
