from extent_app.drafts.models import Draft
from extent_app.drafts.services import create_draft
from extent_app.examples.models import Example
from tests.examples.library import (
    FIFTY,
    approved_draft,
    details_shown,
    get,
    new_example,
    order,
    save_details,
    type_facts,
    url,
)
from tests.forms import answers_for, form_data

SLUG = "counting-back"
HALF_TYPED = {"sequences": [{"id": "a", "unit": "pages", "first": "7"}]}


def statement_for(client, slug=SLUG):
    return client.get(url("example", slug)).context["result"].statement


def test_readers_never_meet_what_is_being_typed(as_admin, as_cataloger, small_library):
    type_facts(as_admin, SLUG, HALF_TYPED, title="Half a ti")
    assert statement_for(as_cataloger) == "[2], 40 pages"
    assert "Half a ti" not in as_cataloger.get(url("list")).text
    assert "Half a ti" not in as_admin.get(url("export")).text
    as_cataloger.post(url("start", SLUG))
    assert Draft.objects.get().statement == "[2], 40 pages"

    assert "unfinished" in save_details(as_admin, SLUG, choice="accept").text
    as_admin.post(url("discard", SLUG))
    assert (get(SLUG).copy.statement, get(SLUG).edited) == ("[2], 40 pages", False)


def test_a_mismatch_is_shown_on_saving_and_can_be_accepted(as_admin, as_cataloger, small_library):
    type_facts(as_admin, SLUG)
    assert save_details(as_admin, SLUG).context["mismatch"] == "[2], 40 pages"
    assert statement_for(as_cataloger) == "[2], 40 pages"

    save_details(as_admin, SLUG, choice="accept")
    saved = get(SLUG)
    assert statement_for(as_cataloger) == saved.expected == "50 pages"
    assert (saved.title, saved.edited, saved.copy.has_changes) == ("Fifty", True, False)
    assert not saved.printed_in


def test_a_mismatch_that_is_kept_shows_the_engine_s_output(as_admin, as_cataloger, small_library):
    save_details(as_admin, SLUG, expected="[4], 40 pages", choice="keep")
    assert [example.slug for example in small_library.mismatched()] == [SLUG]
    assert statement_for(as_cataloger) == "[2], 40 pages"


def test_a_save_is_of_the_version_that_was_seen(as_admin, small_library):
    seen = details_shown(as_admin, SLUG) | {"explanation": "Mine.", "choice": "accept"}
    stale_editor = form_data(FIFTY) | {"version": seen["version"]}
    save_details(as_admin, SLUG, explanation="A colleague's.")

    page = as_admin.post(url("details", SLUG), seen)
    assert "changed in another tab" in page.text
    assert "Mine." in page.text
    assert get(SLUG).explanation == "A colleague's."
    assert as_admin.post(url("save", SLUG), stale_editor).status_code == 409


def test_going_back_to_the_facts_keeps_what_was_typed(as_admin, small_library):
    typed = {"title": "Renamed", "explanation": "Half a sen", "rules": "6.2", "local": True}
    assert save_details(as_admin, SLUG, choice="back", **typed).url == url("edit", SLUG)
    assert details_shown(as_admin, SLUG).items() >= typed.items()
    assert get(SLUG).title == "Counting back to page 1"


def test_an_unknown_rule_is_named(as_admin, small_library):
    page = save_details(as_admin, SLUG, rules="6.21.4225.2, 6.21.999")
    assert "no rule 6.21.999" in page.text


def test_a_new_example_from_blank_to_deleted(as_admin, as_cataloger):
    blank = as_admin.post(url("new")).url.split("/")[2]
    assert "Finish this example" in as_admin.post(url("publish", blank), follow=True).text
    assert as_admin.get(url("example", blank)).url == url("edit", blank)

    slug = new_example(as_admin, choice="", local="on")
    assert as_cataloger.get(url("example", slug)).status_code == 404
    as_admin.post(url("publish", slug))
    page = as_cataloger.get(url("list"), {"topic": "local"})
    assert "Local practice</span>" in page.text
    assert statement_for(as_cataloger, slug) == "50 pages"

    assert "Retire it instead" in as_admin.post(url("delete", slug), follow=True).text
    as_admin.post(url("retire", slug))
    for each in (slug, blank):
        as_admin.post(url("delete", each))
    assert not Example.objects.exists()


def test_a_shipped_example_cannot_be_deleted(as_admin, small_library):
    as_admin.post(url("retire", SLUG))
    as_admin.post(url("delete", SLUG))
    assert get(SLUG).state == "retired"


def test_moving_stays_within_the_topic(as_admin, small_library):
    for _ in range(3):
        as_admin.post(url("move", "unnumbered-preliminaries"), {"way": "down"})
    as_admin.post(url("move", "no-numbering"), {"way": "up"})
    assert order() == ["no-numbering", SLUG, "unnumbered-preliminaries"]


def test_an_example_is_made_from_the_approved_revision(as_admin, cataloger, reviewer):
    draft = approved_draft(cataloger, reviewer, title="A sermon", shelfmark="BX 1")
    draft.refresh_from_db()
    draft.state = "draft"
    draft.take(answers_for(FIFTY, title="Not approved"))
    draft.save()

    page = as_admin.post(url("from_draft", draft.pk), follow=True)
    example = page.context["example"]
    assert (example.state, example.copy.title) == ("unpublished", "A sermon")
    assert page.context["form"]["expected"].value() == "[2], 40 pages"
    assert "BX 1" not in str(example.copy.answers)

    unapproved = create_draft(author=cataloger)
    assert as_admin.post(url("from_draft", unapproved.pk)).status_code == 404
