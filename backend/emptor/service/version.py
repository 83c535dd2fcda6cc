"""The version of this process. An update replaces the files beneath a running service, and not what it has loaded."""

from emptor import __version__

VERSION = __version__
RESTART = "Emptor has been updated while it was running. Run `emptor stop`, and start it again; nothing is lost."
