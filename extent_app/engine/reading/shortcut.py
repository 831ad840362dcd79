"""A quick way through the commonest statement, `[2],iv,30p.`, whose numbers raise no doubt.

It is here for speed alone: the grammar gives the same reading of every text that it takes.
"""

import re
from functools import lru_cache

from extent_app.engine.description import Description, Run
from extent_app.engine.reading.log import Log
from extent_app.engine.reading.marks import check_spacing
from extent_app.engine.reading.model import Reading

_NUMBER = r"(?:\[[1-9][0-9]{0,3}\]|[1-9][0-9]{0,3}|(?=[ivx]{2}|x)x{0,3}(?:ix|iv|v?i{0,3}))"
_STATEMENT = re.compile(rf"((?:{_NUMBER}, ?)++{_NUMBER}) ?p\.")
# Counts that stand together, what may be thousands, and a number that comes twice.
_DOUBT = re.compile(r"\], ?\[|\b[0-9],[0-9]{3}\b|\b(\w++), ?\1\b")


def read_simple(log: Log) -> Reading | None:
    """The reading, or None if the text needs the grammar."""
    text = log.text
    simple = _STATEMENT.fullmatch(text)
    if not simple or _DOUBT.search(simple[1]):
        return None
    log.change("abbreviation", len(text) - len("p."), len(text), "pages")
    check_spacing(log, text, 0, len(text))
    numbers = simple[1].replace(" ", "").split(",")
    return log.reading(Description(sequences=tuple(map(_run, numbers))))


@lru_cache(maxsize=4096)
def _run(number: str) -> Run:
    if number[0] == "[":
        return Run(unit="pages", unnumbered=int(number[1:-1]))
    return Run(unit="pages", first="1" if number.isdigit() else "i", last=number)
