from datetime import timedelta

from axes.models import AccessAttempt
from django.db.models import F
from django.test import Client

from extent_app.accounts import links
from tests.conftest import PASSWORD

NEW = {"password": "quires and quartos", "again": "quires and quartos"}


def sign_in(client, username="cataloger", password=PASSWORD, **more):
    return client.post("/accounts/login/", {"username": username, "password": password, **more})


def lock_out(client):
    for spelling in ("cataloger", "Cataloger", " CATALOGER ", "cataloger", "catalogeR"):
        response = sign_in(client, spelling, "wrong")
    return response


def test_signing_in_ignores_case_and_leads_on_only_within_the_site(client, cataloger):
    assert sign_in(client, "Cataloger", next="/check/").url == "/check/"
    assert sign_in(client, next="https://elsewhere.example/").url == "/drafts/"


def test_five_failures_pause_that_username_for_a_while(client, cataloger, reviewer):
    assert "paused for 15 minutes" in lock_out(client).text
    assert sign_in(client).status_code == 429
    assert sign_in(Client(), "reviewer").status_code == 302
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert sign_in(client).status_code == 302


def test_a_password_link_lifts_the_pause(client, cataloger):
    lock_out(client)
    client.post(links.issue(user=cataloger), NEW)
    assert sign_in(Client(), password=NEW["password"]).status_code == 302


def test_a_failed_attempt_stores_no_password(client, cataloger):
    sign_in(client, password="nearly the password")
    assert "nearly" not in str(AccessAttempt.objects.values().get())


def test_odd_usernames_are_only_refused(client, cataloger):
    for username in ("a" * 5000, "nul\0", "ß" * 150, ""):
        assert sign_in(client, username).status_code == 200


def test_changing_a_password_needs_the_current_one_and_ends_other_sessions(client, cataloger):
    elsewhere = Client()
    for each in (client, elsewhere):
        each.force_login(cataloger)
    refused = client.post("/accounts/password/", {"current": "wrong", **NEW})
    assert list(refused.context["form"].errors) == ["current"]
    changed = client.post("/accounts/password/", {"current": PASSWORD, **NEW}, follow=True)
    assert "password is changed" in changed.text
    assert elsewhere.get("/accounts/password/").status_code == 302
    assert sign_in(elsewhere, password=NEW["password"]).status_code == 302


def test_a_page_can_ask_for_a_fresh_csrf_token(cataloger):
    client = Client(enforce_csrf_checks=True)
    client.force_login(cataloger)
    answer = client.get("/accounts/csrf/").json()
    assert answer["user"] == cataloger.pk
    assert client.post("/accounts/logout/").status_code == 403
    response = client.post("/accounts/logout/", headers={"X-CSRFToken": answer["token"]})
    assert response.url == "/accounts/login/"
