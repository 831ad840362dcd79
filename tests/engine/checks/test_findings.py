import pytest

from tests.engine.books import book, composed


def misnumbered(number, printed):
    wrong = [{"number": number, "printed": printed}]
    return {"sequences": [{"id": "x", "last": "40", "misnumbered": wrong}]}


AT_A_FIELD = [
    (book("? id=x"), "warning", "missing-number", "unnumbered"),
    (book("3- id=x"), "warning", "missing-number", "last"),
    (book("8", "? id=x"), "warning", "missing-number", "unnumbered"),
    (book("mild-40 id=x"), "error", "unreadable-numeral", "first"),
    (book("a-h id=x"), "error", "unreadable-numeral", "first"),
    (book("1-40 id=x actual=many"), "error", "unreadable-numeral", "actual"),
    (book("iv-20 id=x"), "error", "mixed-numerals", "last"),
    (book("40-3 id=x"), "error", "backward-range", "last"),
    (book("41-60 id=x actual=20"), "error", "backward-range", "actual"),
    (book("[0] id=x"), "error", "zero", "unnumbered"),
    (book("0-40 id=x"), "error", "zero", "first"),
    (book("1-100000 id=x"), "error", "too-large", "last"),
    (book("1-40 id=x unnumbered=2"), "error", "numbered-and-unnumbered", "unnumbered"),
    (book("8", "[3] id=x folded=7"), "error", "too-many-folded", "folded"),
    (book("8", "[3] id=x gutter=4"), "error", "too-many-folded", "gutter"),
    (book("8", "[3] id=x folded=2 gutter=2"), "error", "too-many-folded", "folded"),
    (book("82, 79-100 id=x"), "warning", "numbering-overlap", "first"),
    (book("82, 85-100 id=x"), "warning", "numbering-gap", "first"),
    (book("82, [2], 87-100 id=x"), "warning", "numbering-gap", "first"),
    (book("200; 203-300 id=x"), "warning", "numbering-gap", "first"),
    (book("[2], 5-40 id=x"), "warning", "late-start", "first"),
    (book("8", "5-5 id=x"), "warning", "lone-number", "first"),
    (book("viii, 45 id=x"), "warning", "odd-pages", None),
    (book("vii id=x, 40"), "warning", "odd-pages", None),
    (book("vii id=x, 99"), "advice", "wrong-side", None),
    (book("[3] id=x, 99"), "advice", "wrong-side", None),
    (book("vii id=x, 99", incomplete="end"), "advice", "wrong-side", None),
    (book("[2] id=x, 35 duplicate"), "advice", "wrong-side", None),
    (book("714-720 id=x", fragment=True), "warning", "odd-pages", None),
    (book("112, 121-130 id=x leaves"), "warning", "numbering-gap", "first"),
    (book("112, 100-130 id=x leaves"), "warning", "numbering-overlap", "first"),
    (book("100 + 10; 200 + 11-11 id=x"), "warning", "lone-number", "first"),
    (book("[1] id=x", carrier="sheet", count=3), "warning", "too-few-pages", None),
    (book("[1] id=x printed=both_sides", carrier="sheet"), "warning", "too-few-pages", None),
    (book("16 id=x also_numbered=193-210"), "warning", "also-numbered-differs", "also_numbered"),
    (
        book("40, 41-44 id=x advertisements integral=false"),
        "warning",
        "advertisements-paged",
        "integral",
    ),
    (book("50 actual=52, 51-100 id=x actual=104"), "advice", "corrections-add-up", "actual"),
    (book("[2] id=x leaves, 40"), "advice", "unusual-term", "unit"),
    (book("[1] id=x leaves printed=one_side, 3-40"), "advice", "no-effect", "printed"),
    (book("3 id=x", carrier="bifolium"), "warning", "not-four-pages", None),
    (book("[8] id=x printed=one_side"), "warning", "one-sided-pages", "printed"),
    (book("[600] id=x approximate"), "warning", "estimated-text", "approximate"),
    (book("8", "[2] id=x columns"), "warning", "unusual-term", "unit"),
    (book("8", "[2] id=x errata"), "warning", "text-among-plates", "content"),
    (book("8", "[2] id=x", non_letterpress="Engraved"), "warning", "non-letterpress-plates", None),
    (misnumbered("45", "54"), "warning", "misnumbered-outside", "misnumbered"),
    (misnumbered("15", ""), "warning", "missing-number", "misnumbered"),
    (book("8", "12 id=x gutter=2"), "advice", "plate-numbers-differ", "gutter"),
    (book("8, [1] id=x leaves folded=1"), "advice", "folded-text", "folded"),
    (book("[4], [10] id=x leaves"), "advice", "leaves-as-pages", "unit"),
    (book("a-z id=x numbering=letters"), "advice", "alphabet-assumed", "last"),
    (book("8 id=x numbering=other"), "advice", "unnamed-script", "script"),
    (book("8 id=x", summary="unit"), "advice", "sequences-left-out", "summary"),
    (book("8 id=x columns folded=2"), "advice", "no-effect", "folded"),
    (book("8 id=x gutter=2"), "advice", "no-effect", "gutter"),
    (book("8 id=x actual=8"), "advice", "no-effect", "actual"),
    (book("8 id=x misprint"), "advice", "no-effect", "misprint"),
    (book("8 id=x approximate"), "advice", "no-effect", "approximate"),
    (book("8 id=x script=Greek"), "advice", "no-effect", "script"),
    (book("8 id=x integral=false"), "advice", "no-effect", "integral"),
    (book("8 id=x main"), "advice", "no-effect", "main"),
    (book("[8] id=x duplicate"), "advice", "no-effect", "duplicate"),
    (book("[2] id=x title_page, 8"), "advice", "no-effect", "content"),
]
ON_THE_WHOLE = [
    (book(), "warning", "missing-paging", "sequences"),
    (book(carrier="sheet"), "warning", "missing-paging", "sequences"),
    (book("", "[12]"), "warning", "only-plates", "sequences"),
    (book(count=0), "error", "zero", "count"),
    (book("8", fascicles=0), "error", "zero", "fascicles"),
    (book("8; 8", sequences=[{"last": 4}]), "error", "sequences-beside-units", "sequences"),
    (book("8; 8", count=3), "warning", "count-differs", "count"),
    (book("8; 8", continuous=True), "warning", "not-continuous", "continuous"),
    (book("8; 9-16; 8"), "advice", "partly-continuous", "continuous"),
    (book("8; 8", unit_paging="note"), "advice", "paging-note-left-out", "unit_paging"),
    (book("", "[3]", count=2), "advice", "plates-left-out", "plates"),
    (book(open=True, discontinued=True), "warning", "open-and-discontinued", "open"),
    (book("8", summary="unpaged"), "warning", "unpaged-but-numbered", "summary"),
    (book("8, 4", summary="main"), "advice", "no-main-sequence", "summary"),
    (book(summary="loose-leaf"), "advice", "not-in-standard", "summary"),
    (book(count=2, carrier="scroll"), "advice", "unusual-carrier", "carrier"),
    (book("8", as_issued=False), "advice", "no-effect", "as_issued"),
    (book("8", bound_in=1), "advice", "no-effect", "bound_in"),
    (book(count=2, bibliographic_volumes=2), "advice", "no-effect", "bibliographic_volumes"),
    (book("[8]", fragment=True), "advice", "no-effect", "fragment"),
    (book("8", continuous=True), "advice", "no-effect", "continuous"),
    (book("8", unit_paging="omit"), "advice", "no-effect", "unit_paging"),
    (book(count=2, open=True), "advice", "no-effect", "count"),
    (book("8", summary_unit="leaves"), "advice", "no-effect", "summary_unit"),
    (book("8", corrections="supply"), "advice", "no-effect", "corrections"),
    (book("8", "[2]", mixed_plates="total"), "advice", "no-effect", "mixed_plates"),
    (book("8", aggregated=[{"term": "text"}]), "advice", "no-effect", "aggregated"),
]


@pytest.mark.parametrize(("data", "severity", "code", "key"), AT_A_FIELD)
def test_a_finding_names_its_run_and_field(data, severity, code, key):
    (finding,) = composed(data).findings
    assert (finding.severity, finding.code, finding.key) == (severity, code, key)
    assert finding.runs[0] == "x"
    assert finding.citations


@pytest.mark.parametrize(("data", "severity", "code", "key"), ON_THE_WHOLE)
def test_a_finding_on_the_whole_names_its_key(data, severity, code, key):
    (finding,) = composed(data).findings
    assert (finding.severity, finding.code, finding.key) == (severity, code, key)
    assert finding.citations


@pytest.mark.parametrize(
    "data",
    [
        book("[4], 3-40"),
        book("xv, [2], 18-328"),
        book("145, [3], 147-160"),
        book("48, *49-*56, 49-120"),
        book("48, *49-*56, 57-120"),
        book("100, viii, 101-200"),
        book("100, 20, 101-200"),
        book("100, 10, 111-200"),
        book("99, [1], iv, 101-200"),
        book("96, ii, [2], 99-584"),
        book("8 leaves, 17-40"),
        book("11, [1], 13-92 leaves"),
        book("[5], 88, [3]"),
        book("20, 20-40, [1]", corrections="supply"),
        book("xx, 400; xxi-xl, 300"),
        book("200; [100]; 201-300"),
        book("200; 201-300", continuous=False),
        book("[1]", carrier="roll"),
        book("[4] printed=one_side", carrier="bifolium"),
        book("[2], 3-16 also_numbered=193-208"),
        book("713-720", "5-8", fragment=True),
        book("713-797, [1]", fragment=True),
        book("141", incomplete="end"),
        book("40 incomplete=end, 61-80"),
        book("[1]", carrier="sheet"),
        book("200 + X; 100 + XI-XX"),
        book("200; iv, 201-400"),
        book("82, 79-100", corrections="supply"),
        book("82, 79-100", notes=[{"key": "correction", "include": True}]),
    ],
)
def test_what_is_explained_raises_nothing(data):
    assert composed(data).findings == ()


def test_the_gravest_come_first():
    findings = composed(book("8 main, 3-, 40-3")).findings
    assert [finding.severity for finding in findings] == ["error", "warning", "advice"]
