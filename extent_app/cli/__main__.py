import sys

from extent_app.cli.main import main

sys.exit(main())
