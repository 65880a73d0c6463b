"""Stop signals, and processes that work in parallel."""
