"""The standards that a Description can be written in."""

from collections.abc import Mapping

from extent_app.engine.standard import Standard
from extent_app.engine.standards.dcrmr import DCRMR

STANDARDS: Mapping[str, Standard] = {standard.name: standard for standard in (DCRMR,)}
