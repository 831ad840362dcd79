import pytest

from extent_app.accounts import people
from extent_app.drafts.models import Draft
from extent_app.drafts.services import delete_draft
from tests.drafts import workflow as w


@pytest.fixture
def hand_on(client, admin, cataloger):
    client.force_login(admin)
    return lambda heir: client.post(f"/drafts/hand-on/{cataloger.pk}/", {"heir": heir}, follow=True)


def test_every_draft_goes_with_its_state_and_history(
    client, hand_on, cataloger, reviewer, make_user
):
    states = ["draft", "submitted", "returned", "approved"]
    drafts = [w.in_state(state, cataloger, reviewer) for state in states]
    delete_draft(draft_id=drafts[0].pk, by=cataloger)
    people.deactivate(user=cataloger)
    heir = make_user("heir")
    assert "4 drafts of Cataloger went to Heir" in hand_on(heir.pk).text
    assert [draft.state for draft in heir.drafts.order_by("pk")] == states
    client.force_login(heir)
    page = client.get(drafts[3].get_absolute_url()).text
    assert "Admin handed the draft on to Heir" in page
    assert "Revision 1 by Cataloger" in page


def test_only_from_the_deactivated_and_to_the_active(hand_on, cataloger, reviewer):
    w.drafted(cataloger)
    assert "can still sign in" in hand_on(reviewer.pk).text
    people.deactivate(user=cataloger)
    for heir in ("", "x", cataloger.pk):
        assert "Choose who takes them over" in hand_on(heir).text
    assert Draft.objects.get().author == cataloger


def test_an_admin_finds_anyone_s_drafts(client, admin, cataloger, reviewer):
    first, second = w.drafted(cataloger), w.submit(w.drafted(reviewer, title="Poems"))
    client.force_login(admin)

    def listed(**query):
        return client.get("/drafts/everyone/", query).context["page"].items

    assert listed() == [second, first]
    assert listed(author=cataloger.pk) == listed(q="season") == [first]
    assert listed(show="submitted") == [second]
