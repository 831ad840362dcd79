"""One record as OCLC Connexion, Alma or a catalog's staff view shows it."""

import re
from itertools import pairwise

from extent_app.marc.formats.charsets import from_references
from extent_app.marc.record import PLAIN_LEADER, Field, Record, full_leader, is_control

# Alma and Aleph have local tags of letters, such as AVA and OWN.
_LINE = re.compile(r"[ \t]*(LDR|LEADER|[0-9]{3}|[A-Z]{3}(?=\s[\s\d_#]{0,6}\$\$[a-z0-9]))(.*)")
# The lines with which a record may open.
_OPENINGS = (r"LDR|LEADER", r"OCLC:?[ \t]+(?:\d+|NEW)\b", r"001\b")
_BLANKS = str.maketrans("_#\\^·□", " " * 6)
_INDICATOR = r"[0-9_#\\^·□ ]"
# Connexion runs the indicators into the tag: 24510Title.
_COMPACT = re.compile(r"(?:0[1-9]|[1-9]\d)\d(?:\d[\d ]| \d[^\s\d_#\\])")
_SPACED = re.compile(
    rf"\t({_INDICATOR}?)\t({_INDICATOR}?)\t|\s({_INDICATOR})\s?({_INDICATOR})\s+|\s(\d)() "
)
# These have no indicators, so in `300 12 p.` the 12 is text.
_NO_INDICATORS = {"010", "020", "035", "040", "250", "300", "500", "504", "590"}
_FIXED_LENGTHS = {"006": 18, "008": 40}
_DELIMITERS = (r"\$\$", "[ǂ‡]", r"(?:^|(?<=[\s\d_#]))\|", r"\$")
# Connexion's fixed-field grid, and the leader's position for each label.
_GRID = {"Type": 6, "BLvl": 7, "ELvl": 17, "Desc": 18}


def split_display(text: str) -> list[tuple[int, str]]:
    """Each of the records that stand one after another, with the number of its first line."""
    lines = text.splitlines()
    for opening in _OPENINGS:
        starts = [at for at, line in enumerate(lines) if re.match(opening, line.lstrip())]
        if len(starts) > 1:
            bounds = pairwise([0, *starts[1:], len(lines)])
            return [(start + 1, "\n".join(lines[start:end])) for start, end in bounds]
    return [(1, text)]


def read_display(text: str) -> Record | None:
    """None unless the text has a title field, or a 300 that cannot be a count of pages."""
    text = text.replace("\xa0", " ")
    grid, lines = "", list[list[str]]()
    for line in text.splitlines():
        if match := _LINE.match(line):
            lines.append([match[1], match[2]])
        elif lines and line.strip():
            lines[-1][1] += " " + line.strip()
        else:
            grid += line + "\n"
    delimiter = _delimiter([rest for _, rest in lines])
    tags = {tag for tag, _ in lines}
    if "245" not in tags and not ("300" in tags and (delimiter or lines[0][1][:2] == "  ")):
        return None

    compact = any(_COMPACT.match(tag + rest) for tag, rest in lines)
    leader, fields = _grid_leader(grid), []
    if "001" not in tags and (number := re.search(r"\bOCLC:?\s+(\d+)", grid)):
        fields.append(Field("035", (("a", f"(OCoLC){number[1]}"),)))
    for tag, rest in lines:
        if tag in ("LDR", "LEADER", "000"):
            leader = full_leader(rest.lstrip().translate(_BLANKS))
        elif is_control(tag):
            fields.append(Field(tag, data=_control_data(tag, rest)))
        else:
            fields.append(_field(tag, rest, delimiter, compact=compact))
    return Record(leader, tuple(fields))


def _control_data(tag: str, rest: str) -> str:
    """Blanks count in a fixed field, but not those after its end."""
    if tag not in _FIXED_LENGTHS:
        return rest.strip().translate(_BLANKS) if tag > "005" else rest.strip()
    return rest.strip().translate(_BLANKS).ljust(_FIXED_LENGTHS[tag])


def _delimiter(rests: list[str]) -> str | None:
    for delimiter in _DELIMITERS:
        # A lone `$4 signed` in a note is no subfield.
        code = "[a-z]" if delimiter != "[ǂ‡]" else "[a-z0-9] "
        if any(re.search(delimiter + code, rest) for rest in rests):
            return delimiter
    return None


def _field(tag: str, rest: str, delimiter: str | None, *, compact: bool) -> Field:
    lead, *coded = re.split(f"{delimiter}([a-z0-9])", rest) if delimiter else [rest]
    if compact:
        indicators, lead = lead[:2], lead[2:]
    elif tag in _NO_INDICATORS:
        indicators, lead = "", re.sub(r"^\s*[_#\\^·□]\s?[_#\\^·□]", "", lead)
    elif match := _SPACED.match(lead + " "):
        indicators = "".join(group or " " for group in match.groups() if group is not None)
        lead = lead[match.end() :]
    else:
        indicators = ""
    pairs = [("a", lead)] if lead.strip() else []
    pairs += zip(coded[::2], coded[1::2], strict=True)
    subfields = tuple((code, from_references(value.strip())) for code, value in pairs)
    return Field(tag, subfields, indicators.translate(_BLANKS).ljust(2))


def _grid_leader(grid: str) -> str:
    leader = list(PLAIN_LEADER)
    for label, position in _GRID.items():
        if match := re.search(rf"\b{label}:?[ \t]+(\w)\b", grid):
            leader[position] = match[1]
    return "".join(leader)
