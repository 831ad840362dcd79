"""Records for the tests, saved by pymarc so that our readers meet another's writing."""

import io
import json

import pymarc
from openpyxl import Workbook

from extent_app.marc.errors import DamagedError
from extent_app.marc.files import open_source
from extent_app.marc.record import Field, Record

LEADER = "00000nam a2200000   4500"
RECORD_FORMATS = ["marc", "marcxml", "mrk", "json", "ndjson"]


def field(line):
    """`300 $a40 p. ;$c20 cm`, or `001 b1`."""
    tag, text = line[:3], line[4:]
    if tag < "010":
        return Field(tag, data=text)
    return Field(tag, tuple((part[0], part[1:]) for part in text.split("$")[1:]))


def record(*lines, leader=LEADER):
    return Record(leader, tuple(map(field, lines)))


def book(number, extent="$axii, 40 p. ;$c20 cm.", *more, leader=LEADER):
    return record(
        f"001 {number}", "245 $aLes Saisons, poème.", f"300 {extent}", *more, leader=leader
    )


BOOKS = [book("b1"), book("b2", "$a[4], 16 p.", "500 $aSignatures: A-B⁴ C²."), book("b3")]


def to_pymarc(ours):
    theirs = pymarc.Record(leader=ours.leader, force_utf8=True)
    for f in ours.fields:
        subfields = [pymarc.Subfield(*pair) for pair in f.subfields]
        theirs.add_field(pymarc.Field(f.tag, pymarc.Indicators(*f.indicators), subfields, f.data))
    return theirs


def from_pymarc(theirs):
    return tuple(
        Field(f.tag, data=f.data)
        if f.is_control_field()
        else Field(f.tag, tuple(map(tuple, f.subfields)), "".join(f.indicators))
        for f in theirs.fields
    )


def saved(records, format):
    theirs = [to_pymarc(ours) for ours in records]
    if format == "marc":
        return b"".join(r.as_marc() for r in theirs)
    if format == "marcxml":
        body = "\n".join(pymarc.record_to_xml(r).decode() for r in theirs)
        return (
            f'<collection xmlns="http://www.loc.gov/MARC21/slim">\n{body}\n</collection>'.encode()
        )
    if format == "mrk":
        return "\n".join(map(str, theirs)).encode()
    if format == "json":
        return json.dumps([r.as_dict() for r in theirs], indent=1, ensure_ascii=False).encode()
    return "".join(r.as_json() + "\n" for r in theirs).encode()


def raw_marc(*fields, coding=b" "):
    """A record of (tag, bytes), in whatever encoding the bytes are."""
    theirs = pymarc.Record(to_unicode=False, leader="00000nam  2200000   4500")
    for tag, data in fields:
        theirs.add_field(pymarc.RawField(tag, subfields=[pymarc.Subfield("a", data)]))
    data = theirs.as_marc()
    return data[:9] + coding + data[10:]


def workbook(*sheets):
    book, out = Workbook(), io.BytesIO()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


def opened(data, column=None):
    return open_source(io.BytesIO(data.encode() if isinstance(data, str) else data), column)


def entries(data, column=None):
    """Each record's fields or each row and, for a damaged one, its place and cause."""
    found = []
    for part in opened(data, column).parts():
        if part.read:
            try:
                entry = part.read(None)
                found.append(entry.fields if isinstance(entry, Record) else entry)
            except DamagedError as error:
                found.append(f"{part.place}: {error}")
    return found
