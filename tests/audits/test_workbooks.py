"""Workbooks as Excel saves them, with a table of strings, which openpyxl does not write."""

import io
import zipfile

from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from extent_app.marc import Row
from tests.audits.uploads import audited, content, url, work
from tests.marc.samples import entries, workbook

STRINGS = (
    "<t>Poème</t>",
    "<t>ID</t>",
    "<t>Title</t>",
    "<t>Extent</t>",
    "<r><t>xii, </t></r><r><rPr><i/></rPr><t>40 p.</t></r><rPh sb='0' eb='1'><t>no</t></rPh>",
    "<t>8 p.</t>",
)


def row(number, **cells):
    written = (f'<c r="{column}{number}" t="s"><v>{at}</v></c>' for column, at in cells.items())
    return f'<row r="{number}" ht="15"><c r="A{number}"><v>{number}</v></c>{"".join(written)}</row>'


HEADER = '<row r="2">' + "".join(f'<c t="s"><v>{at}</v></c>' for at in (1, 2, 3)) + "</row>"


def from_excel(*rows):
    with zipfile.ZipFile(io.BytesIO(workbook([]))) as empty:
        members = {name: empty.read(name).decode() for name in empty.namelist()}
    table = f'<Override PartName="/xl/sharedStrings.xml" ContentType="{SHARED_STRINGS}"/></Types>'
    strings = "".join(f"<si>{text}</si>" for text in STRINGS)
    members |= {
        "[Content_Types].xml": members["[Content_Types].xml"].replace("</Types>", table),
        "xl/sharedStrings.xml": f'<sst xmlns="{SHEET_MAIN_NS}">{strings}</sst>',
        "xl/worksheets/sheet1.xml": f'<worksheet xmlns="{SHEET_MAIN_NS}"><dimension ref="A1"/>'
        f"<sheetData>{HEADER}{''.join(rows)}</sheetData></worksheet>",
    }
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return out.getvalue()


def test_strings_are_found_in_any_order_and_rows_and_cells_may_be_left_out():
    assert entries(from_excel(row(3, B=0, C=5), row(7, C=4))) == [
        Row("8 p.", number="3", title="Poème"),
        Row("xii, 40 p.", number="7"),
    ]


def test_a_string_that_is_not_in_the_table_is_damage_with_a_place():
    assert entries(from_excel(row(3, C=5), row(4, C=99))) == [
        Row("8 p.", number="3"),
        "row 4: the sheet cannot be read from here on",
    ]


def test_a_stored_workbook_is_converted(owner):
    audit = audited(owner, from_excel(row(3, B=0, C=5), row(7, C=4)), "survey.xlsx")
    assert [line.outcome["place"] for line in audit.lines.order_by("index")] == ["row 3", "row 7"]
    owner.post(url("convert", audit.pk))
    work()
    copy = content(owner.get(audit.files.get(name="survey-converted.xlsx").get_absolute_url()))
    assert [each.statement for each in entries(copy)] == ["8 pages", "xii, 40 pages"]
