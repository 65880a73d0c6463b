"""Complementarity, solved by the ordinary methods on Problems that are made of the model's."""
