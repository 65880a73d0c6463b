"""One solve: a run or many, further attempts, and the analysis after."""
