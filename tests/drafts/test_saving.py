from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from extent_app.drafts.models import Draft
from extent_app.drafts.services import create_draft, delete_draft, save_draft
from extent_app.editor.saving import Save, SaveRefusedError
from tests.forms import answers_for, form_data


@pytest.fixture
def draft(cataloger):
    return create_draft(author=cataloger)


@pytest.fixture
def save(client, cataloger, draft):
    client.force_login(cataloger)

    def save(title, version, tab="one", serial=1, **more):
        data = form_data(title=title) | {"version": version, "tab": tab, "serial": serial} | more
        response = client.post(f"/drafts/{draft.pk}/save/", data)
        draft.refresh_from_db()
        return response

    return save


def test_a_save_keeps_the_answers_the_description_and_the_statement(save, draft):
    assert save("The seasons", 0).json() == {"version": 1}
    assert (draft.title, draft.statement) == ("The seasons", "[2], 40 pages")
    assert draft.description["sequences"][1]["last"] == "40"


def test_a_bad_answer_is_saved_as_typed(save, draft):
    assert save("The seasons", 0, **{"a.unnumbered": "four?"}).status_code == 200
    assert draft.read_answers().rows["sequences"][0].values["unnumbered"] == "four?"
    assert draft.statement == ""


def test_a_second_tab_does_not_overwrite_the_first(save, draft):
    save("First", 0)
    response = save("Second", 0, tab="two")
    assert (response.status_code, response.json()["version"], draft.title) == (409, 1, "First")
    assert save("Second", 1, tab="two", serial=2).status_code == 200
    assert save("First again", 1, serial=2).status_code == 409
    assert draft.title == "Second"


def test_a_tab_that_missed_its_confirmation_goes_on_saving(save, draft):
    save("The sea", 0)
    assert save("The seasons", 0, serial=2).json() == {"version": 2}
    assert draft.title == "The seasons"


def test_a_late_request_does_not_undo_a_newer_one(save, draft):
    save("The sea", 0)
    save("The sea", 1, serial=3)
    save("The seal", 1, serial=2)
    assert draft.title == "The sea"


def test_the_same_answers_are_no_conflict(save):
    save("The seasons", 0)
    assert save("The seasons", 0, tab="two").json() == {"version": 1}


def test_a_deleted_draft_refuses_a_save_and_says_why(save, draft):
    delete_draft(draft_id=draft.pk, by=draft.author)
    response = save("The seasons", 0)
    assert response.status_code == 409
    assert "deleted" in response.json()["message"]
    assert response.json()["version"] is None


@pytest.mark.parametrize("bad", [{"version": "x"}, {"serial": 2**40}, {"tab": "t" * 41}])
def test_a_malformed_save_is_a_bad_request(save, bad):
    assert save("The seasons", **{"version": 0, **bad}).status_code == 400


def test_a_null_character_in_pasted_text_does_not_stop_the_save(save, draft):
    assert save("The\0 seasons", 0).status_code == 200
    assert draft.title == "The seasons"


@pytest.mark.django_db(transaction=True)
def test_of_two_tabs_saving_at_once_one_wins(cataloger, draft):
    together = Barrier(2)

    def save_from(tab):
        together.wait()
        try:
            save = Save(answers_for(title=tab), version=0, tab=tab, serial=1)
            return save_draft(draft_id=draft.pk, by=cataloger, save=save).title
        except SaveRefusedError:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        winners = [title for title in pool.map(save_from, ["one", "two"]) if title]
    assert winners == [Draft.objects.get().title]


def test_the_history_tells_once_of_an_admin_s_changes(client, save, draft, admin):
    save("The sea", 0)
    client.force_login(admin)
    save("The seas", 1, tab="two")
    save("The seasons", 2, tab="two", serial=2)
    assert [str(event) for event in draft.events.all()] == [
        "Cataloger started the draft",
        "Admin changed the draft as an admin",
    ]
