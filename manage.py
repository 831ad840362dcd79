#!/usr/bin/env python
"""Django's management commands, on the same database as `scripts/run`."""

import sys

from extent_app.cli.manage import main

if __name__ == "__main__":
    sys.exit(main(sys.argv))
