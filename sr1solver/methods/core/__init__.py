"""What every method shares: the loop, counted evaluation, the line search and the stopping rule."""
