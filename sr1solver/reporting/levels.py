"""Names for the values of the two options that choose what a run prints and writes."""

QUIET, SUMMARY, THINNED, FULL = range(4)  # outlev
WRITE_SOL, PRINT_VARIABLES, PRINT_DUALS, NO_SUMMARY = 1, 2, 4, 8  # the bits of wantsol
