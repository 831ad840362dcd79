"""Count the formulas of a file of Signatures notes, and hold them against their paginations."""

import argparse
import csv
import io
import sys
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path

from extent_app.engine.reading import check
from extent_app.engine.signatures import read_signatures

COLUMNS = ("physical_description", "signatures")
VERDICTS = {True: "agree", False: "disagree", None: "no verdict"}


def outcome(physical_description: str, note: str) -> str:
    signatures = read_signatures(note)
    if signatures.leaves is not None:
        checked = check(physical_description, signatures=note).signatures
        return f"counted: {VERDICTS[checked.agrees if checked else None]}"
    codes = {finding.code for finding in signatures.findings}
    if "signatures-no-size" in codes:
        return "not counted: a size is missing"
    if codes & {"signatures-open", "signatures-empty"}:
        return "not counted: empty, or breaks off"
    return "not counted: not understood"


def read_rows(path: Path) -> list[dict[str, str]]:
    data = path.read_bytes()
    text = data.decode("utf-16" if data.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) else "utf-8-sig")
    lines = csv.reader(io.StringIO(text, newline=""), delimiter="\t")
    header, *rows = [row for row in lines if "".join(row).strip()] or [[]]
    names = [name.strip().lower() for name in header]
    return [dict(zip_longest(names, row, fillvalue="")) for row in rows]


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help=f"tab-separated, with {' and '.join(COLUMNS)}")
    path = parser.parse_args(argv).file
    try:
        rows = read_rows(path)
    except (OSError, UnicodeDecodeError, csv.Error) as error:
        parser.error(f"cannot read {path} as UTF-8 text: {error}")
    if not rows or not set(COLUMNS) <= rows[0].keys():
        parser.error(f"{path} needs tab-separated rows under the columns {' and '.join(COLUMNS)}")

    counts = Counter(outcome(*(row[column] for column in COLUMNS)) for row in rows)
    print(f"{len(rows):7,}  formulas")
    counts["counted"] = sum(counts[f"counted: {verdict}"] for verdict in VERDICTS.values())
    for name, count in sorted(counts.items()):
        print(f"{count:7,}  {name}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
