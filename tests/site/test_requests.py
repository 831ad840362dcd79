"""What holds for every request: the sign-in, the headers, the error pages and the log."""

import logging

import pytest
from django.db import OperationalError, connection
from django.templatetags.static import static
from django.test import Client

from extent_app.accounts import links
from extent_app.site import assets, logs


@pytest.fixture
def log(caplog):
    caplog.handler.setFormatter(logs.Formatter())
    caplog.set_level(logging.INFO)
    return caplog


def failing_with(error):
    def execute(*_):
        raise error

    return connection.execute_wrapper(execute)


def test_a_page_asks_for_a_sign_in_and_a_script_gets_401(db):
    client = Client(enforce_csrf_checks=True)
    assert client.get("/admin/").url == "/accounts/login/?next=/admin/"
    for send in (client.get, client.post):
        response = send("/admin/", headers={"HX-Request": "true"})
        assert (response.status_code, response.content) == (401, b"")


def test_the_root_leads_to_the_drafts(client, cataloger):
    client.force_login(cataloger)
    assert client.get("/").url == "/drafts/"


def test_pages_are_private_and_allow_no_inline_code(client, cataloger):
    client.force_login(cataloger)
    headers = client.get("/accounts/password/").headers
    assert "default-src 'self'" in headers["Content-Security-Policy"]
    assert "unsafe" not in headers["Content-Security-Policy"]
    assert "private" in headers["Cache-Control"]
    assert "HX-Request" in headers["Vary"]


def test_static_files_are_served_for_keeps(client, db):
    for name in ("extent/css/base.css", "django_htmx/htmx-2.min.js"):
        response = client.get(static(name))
        assert response.status_code == 200
        assert "max-age=31536000" in response["Cache-Control"]
        assert b"".join(response.streaming_content)


def test_a_changed_static_file_gets_a_new_address(tmp_path, monkeypatch):
    monkeypatch.setattr(assets, "folder", lambda name: tmp_path)
    (tmp_path / "site.js").write_text("old")
    before = assets.static_version()
    (tmp_path / "site.js").write_text("new")
    assert assets.static_version() != before


def test_refusals_get_our_own_pages(client, cataloger, settings):
    client.force_login(cataloger)
    settings.DATA_UPLOAD_MAX_NUMBER_FIELDS = 2
    stale = Client(enforce_csrf_checks=True)
    for response, status, words in [
        (client.get("/nowhere/"), 404, "no such page"),
        (client.get("/admin/"), 403, "for admins"),
        (client.get("/drafts/?q=%00"), 400, "could not read"),
        (client.get("/", headers={"Host": "other.example"}), 400, "EXTENT_URL"),
        (client.post("/accounts/password/", {"a": 1, "b": 2, "c": 3}), 413, "1,000 sequences"),
        (stale.post("/accounts/login/"), 403, "out of date"),
    ]:
        assert response.status_code == status
        assert words in response.text


def test_an_outage_is_503_and_passes(cataloger, log):
    client = Client(raise_request_exception=False)
    client.force_login(cataloger)
    with failing_with(OperationalError("the connection is lost")):
        assert client.get("/healthz").status_code == 503
        response = client.get("/accounts/password/")
    assert response.status_code == 503
    assert "database is not answering" in response.text
    assert "the connection is lost" in log.text
    assert "Traceback" not in log.text
    assert client.get("/accounts/password/").status_code == 200
    assert client.get("/healthz").status_code == 200


def test_a_fault_names_its_request_on_the_page_and_in_the_log_but_not_the_link(cataloger, log):
    path = links.issue(user=cataloger)
    with failing_with(ValueError("at postgresql://extent:hunter2@db/extent")):
        response = Client(raise_request_exception=False).get(path)
    request_id = response["X-Request-ID"]
    assert response.status_code == 500
    assert request_id in response.text
    assert f"[{request_id}] extent.request: GET /accounts/link/[hidden]/ 500" in log.text
    assert "Traceback" in log.text
    assert path not in log.text
    assert "hunter2@" not in log.text.rpartition("ValueError")[2]


def test_the_log_holds_no_query_and_no_forged_line(client, cataloger, log):
    client.force_login(cataloger)
    client.get("/accounts/password/?q=private")
    client.get("/a%0Aforged")
    assert f"ms user={cataloger.pk}" in log.text
    assert "private" not in log.text
    assert "\nforged" not in log.text
