"""Where the templates and static files are, in a checkout and in an installed copy."""

import hashlib
from importlib.metadata import version
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent


def folder(name: str) -> Path:
    """A wheel carries the folder inside the package; a checkout has it at the top level."""
    packed = PACKAGE / name
    return packed if packed.is_dir() else PACKAGE.parent / name


def static_version() -> str:
    """Changes with any static file. As part of their address, it lets browsers keep them."""
    digest = hashlib.sha256(version("django-htmx").encode())
    for path in sorted(folder("static").rglob("*")):
        if path.is_file():
            digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()[:10]
