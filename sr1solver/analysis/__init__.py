"""After a solve: why it failed, how sure its answer is, and how that answer would move."""
