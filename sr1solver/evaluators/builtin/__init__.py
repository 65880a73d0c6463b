"""Evaluation by NumPy: like nodes are batched, and the gradient comes by reverse mode."""
