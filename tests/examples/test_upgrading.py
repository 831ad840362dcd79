import pytest
from django.core.management import call_command
from msgspec.structs import replace

from extent_app.examples import services
from extent_app.examples.models import Example
from extent_app.examples.shipping import load_shipped
from tests.accounts.racing import race
from tests.examples.library import get, order, save_details, type_facts, url


def reworded(filed):
    return [f._replace(content=replace(f.content, explanation="Newer words.")) for f in filed]


def test_the_command_loads_once(db, shipped, capsys):
    call_command("load_examples")
    call_command("load_examples")
    assert capsys.readouterr().out == (
        f"Examples added: {len(shipped)}. Refreshed: 0.\nExamples added: 0. Refreshed: 0.\n"
    )
    assert Example.objects.published().count() == len(shipped)


def test_an_upgrade_adds_and_refreshes_but_keeps_the_admin_s_work(as_admin, few):
    load_shipped(few[:-1])
    save_details(as_admin, "counting-back", explanation="Our words.")
    type_facts(as_admin, "errata-leaf")
    services.retire(slug="no-numbering")
    services.move(slug="counting-back", up=True)

    assert load_shipped(reworded(few)) == (1, 2)

    assert get("broadside").state == "published"
    assert get("unnumbered-preliminaries").explanation == "Newer words."
    assert get("counting-back").explanation == "Our words."
    assert get("errata-leaf").copy.statement == "50 pages"
    assert get("no-numbering").state == "retired"
    assert order() == ["counting-back", "unnumbered-preliminaries", "no-numbering"]


def test_saving_without_a_change_leaves_an_example_open_to_upgrades(as_admin, small_library, few):
    assert save_details(as_admin, "errata-leaf").status_code == 302
    load_shipped(reworded(few))
    assert get("errata-leaf").explanation == "Newer words."
    assert get("errata-leaf").printed_in == "6.21.423.1"


def test_a_mismatch_after_an_upgrade_is_listed_and_can_be_accepted(
    as_admin, as_cataloger, small_library, few
):
    # As an earlier engine left it.
    old = "[4], 3-40 pages"
    small_library.filter(slug="counting-back").update(expected=old, statement=old, edited=True)
    load_shipped(few)

    assert old not in as_cataloger.get(url("list")).text
    assert old not in as_cataloger.get(url("example", "counting-back")).text
    assert "1 example does not give the expected" in as_admin.get(url("list")).text
    assert old in as_admin.get(url("manage")).text

    as_admin.post(url("accept", "counting-back"), {"statement": "something else"})
    assert get("counting-back").expected == old
    as_admin.post(url("accept", "counting-back"), {"statement": "[2], 40 pages"})
    assert not small_library.mismatched()


@pytest.mark.django_db(transaction=True)
def test_two_processes_may_start_at_once(few):
    assert race(lambda: load_shipped(few), lambda: load_shipped(few)) == []
    assert sorted(Example.objects.values_list("position", flat=True)) == [1, 2, 3, 4, 5]
