"""The real settings, cut off from the data and the environment of whoever runs the tests."""

import os
import tempfile
from pathlib import Path

_KEPT = ("EXTENT_TEST_", "EXTENT_CHROMIUM")
for _name in list(os.environ):
    if _name.startswith(("EXTENT_", "DATABASE_URL", "EMAIL_URL")) and not _name.startswith(_KEPT):
        del os.environ[_name]
os.environ["EXTENT_TIME_ZONE"] = "UTC"
os.environ["EXTENT_SECRET_KEY"] = "only-for-tests"
os.environ["EXTENT_DATA_DIR"] = str(Path(tempfile.gettempdir(), f"extent-tests-{os.getpid()}"))

from extent_app.site.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
