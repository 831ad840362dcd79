"""Sets up .venv for the scripts beside this file. It needs only Python's standard library."""

import hashlib
import os
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def ensure(extra=None):
    """Installs Extent, with this group of extras, unless that is done and nothing has changed."""
    digest = hashlib.sha256(os.fsencode(ROOT))
    for name in ("pyproject.toml", "constraints.txt"):
        digest.update((ROOT / name).read_bytes())
    stamp = VENV / f"extent-{extra or 'run'}.stamp"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == digest.hexdigest():
        return
    try:
        if not (PYTHON.exists() and _succeeds(PYTHON, "-c", "import importlib.metadata, pip")):
            _make_venv()
        print("Installing what Extent needs into .venv. This takes a minute or two.", flush=True)
        install = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        install += ["-c", "constraints.txt", "-e", f".[{extra}]" if extra else "."]
        if subprocess.call(install, cwd=ROOT):
            sys.exit("The install failed, for the reason above. Run this again to retry.")
    except KeyboardInterrupt:
        sys.exit(130)
    stamp.write_text(digest.hexdigest())


def become(*arguments):
    """Hands over to .venv's Python, so that signals and the exit status are its own."""
    command = [str(PYTHON), *arguments]
    if os.name != "nt":
        os.execv(command[0], command)
    # Windows has no exec. Ctrl-C reaches the child too, and we wait while it stops.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


def _make_venv():
    if sys.version_info < (3, 11):  # noqa: UP036 (any Python may be running this)
        sys.exit(f"Extent needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if not _succeeds(sys.executable, "-m", "venv", "--clear", VENV):
        sys.exit(
            f"Could not make {VENV}. Check that you may write there. "
            "On Debian or Ubuntu, install python3-venv first."
        )


def _succeeds(*command):
    return subprocess.call(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) == 0


if __name__ == "__main__":
    ensure(*sys.argv[1:])
