"""The one record that starts a draft, pasted or uploaded."""

import io
from itertools import islice
from typing import IO

from extent_app.marc.errors import DamagedError, MarcError
from extent_app.marc.files import is_iso2709, open_text_records
from extent_app.marc.formats.base import MAX_RECORD
from extent_app.marc.formats.display import read_display
from extent_app.marc.formats.iso2709 import Iso2709Source
from extent_app.marc.formats.marcjson import dump_record, load_record
from extent_app.marc.formats.text import TextSource
from extent_app.marc.record import Record


class SeveralRecordsError(MarcError):
    """The file is one to audit, from where any of its records opens as a draft."""


def read_record(given: str | IO[bytes]) -> Record:
    """The record exactly as `dump_record` would store it."""
    file = io.BytesIO(given.encode(errors="replace")) if isinstance(given, str) else given
    source = Iso2709Source(file) if is_iso2709(file) else open_text_records(file)
    if source is None:
        return load_record(dump_record(_displayed(TextSource(file))))
    records = []
    for part in islice((part for part in source.parts() if part.read), 2):
        try:
            records.append(part.read and part.read(None))
        except DamagedError as error:
            raise DamagedError(f"The record at {part.place} is damaged: {error}.") from None
    if len(records) > 1:
        raise _several()
    if not records or not isinstance(records[0], Record):
        raise MarcError("There is no record in this.")
    return load_record(dump_record(records[0]))


def _displayed(source: TextSource) -> Record:
    record = None
    if source.size <= MAX_RECORD:
        record = read_display(source.decode("".join(source.blocks())))
    if record is None:
        raise MarcError(
            "This is no MARC record. Give MARC 21, MARCXML, MarcEdit text or MARC-in-JSON, or the "
            "fields as Connexion or Alma shows them, one a line."
        )
    if len(record.tagged("245")) > 1:
        raise _several()
    return record


def _several() -> SeveralRecordsError:
    return SeveralRecordsError(
        "There is more than one record here. Give one, or audit the file and open any of its "
        "records from the report."
    )
