"""Version 0.1.0 starts this module to fit its model, and gets here only if it was updated while it ran.

That version cannot read today's model, so it keeps the one that it has and tells the user to restart Emptor.
"""

import sys

from emptor.service.version import RESTART

if __name__ == "__main__":
    sys.exit(RESTART)
