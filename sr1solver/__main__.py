"""`python -m sr1solver` is the `solve` command."""

import sys

from sr1solver.cli import main

if __name__ == "__main__":
    sys.exit(main())
