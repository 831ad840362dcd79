"""The standards that a Description can be written in."""

from collections.abc import Mapping

from extent_app.engine.standard import Standard
from extent_app.engine.standards.aacr2 import AACR2
from extent_app.engine.standards.aacr2_early import AACR2_EARLY
from extent_app.engine.standards.dcrb import DCRB
from extent_app.engine.standards.dcrmr import DCRMR
from extent_app.engine.standards.isbdm import ISBDM
from extent_app.engine.standards.rbms_ps import RBMS_PS
from extent_app.engine.standards.rda import RDA
from extent_app.engine.standards.rda_early import RDA_EARLY

STANDARDS: Mapping[str, Standard] = {
    standard.name: standard
    for standard in (DCRMR, RDA, RDA_EARLY, RBMS_PS, DCRB, AACR2, AACR2_EARLY, ISBDM)
}
