"""What every method shares: the budget, counted evaluation, the bounds and the line search."""
