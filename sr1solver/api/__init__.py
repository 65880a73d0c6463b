"""`solve`, `check` and `minimize`, on which the other front ends are built."""
