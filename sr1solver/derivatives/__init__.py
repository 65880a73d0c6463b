"""Checking the derivatives that a model gives against differences of its values."""
