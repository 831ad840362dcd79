import re
from xml.etree import ElementTree

from extent_app.editor.picture.drawing import WIDTH, draw
from extent_app.editor.picture.stretches import stretches
from extent_app.engine import load_description

TEXT = [{"id": "a", "unnumbered": 2, "content": "blank"}, {"id": "b", "last": "30"}]


def kinds(description):
    return [stretch.kind for stretch in stretches(load_description(description))]


def drawn(description):
    return ElementTree.fromstring(draw(load_description(description))).find("svg")


def test_each_kind_of_leaf_is_drawn_in_the_book_s_order():
    runs = [*TEXT, {"unnumbered": 2}, {"unnumbered": 4, "content": "advertisements"}]
    description = {"sequences": runs, "plates": [{"unnumbered": 2}], "lacking": ["title leaf"]}
    assert kinds(description) == [
        *("blank", "numbered", "unnumbered", "advertisements", "plates", "lacking")
    ]


def test_a_copy_breaks_off_before_its_plates():
    description = {"sequences": TEXT[1:], "plates": [{"unnumbered": 2}], "incomplete": "both ends"}
    assert kinds(description) == ["lacking", "numbered", "lacking", "plates"]


def test_one_volume_of_a_set_breaks_off():
    units = [{"sequences": [{"last": "8"}], "incomplete": "end"}, {"sequences": [{"last": "8"}]}]
    assert kinds({"units": units}) == ["numbered", "lacking", "numbered"]


def test_stretches_name_their_rows_and_have_a_text_equivalent():
    svg = drawn({"sequences": TEXT, "lacking": ['<leaf "A1">']})
    assert [group.get("data-run") for group in svg.iter("g")] == ["a", "b", None]
    assert svg.get("aria-label") == (
        "The leaves in order: 2 unnumbered pages (blank); 30 numbered pages; "
        'this copy lacks <leaf "A1">.'
    )


def test_gatherings_are_lettered_and_leaves_that_only_they_give_are_shown():
    svg = drawn({"sequences": TEXT, "signatures": "A-B^8 C^2"})
    assert [label.text for label in svg.iter("text")] == ["A", "B", "C"]
    assert [box.get("class") for box in svg.iter("rect")][-1] == "unaccounted"


def test_three_thousand_pages_stay_small_and_a_single_leaf_stays_visible():
    runs = [{"unnumbered": 2}, {"last": "2996"}, {"unnumbered": 2, "content": "errata"}]
    description = {"sequences": runs, "signatures": "1-375^4"}
    boxes = [(float(b.get("x")), float(b.get("width"))) for b in drawn(description).iter("rect")]
    assert min(width for _, width in boxes) >= 7
    assert sum(boxes[-1]) <= WIDTH + 0.1
    markup = draw(load_description(description))
    assert len(markup) < 6000
    assert 5 < len(re.findall("<text", markup)) < 30


def test_plates_that_are_not_counted_do_not_pass_for_one():
    assert drawn({"sequences": TEXT, "plates": [{"unit": "leaves"}]}).findtext(".//text") == "?"
    assert drawn({"sequences": TEXT, "plates": [{"unnumbered": 1}]}).findtext(".//text") is None
