import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from extent_app.site import environment
from extent_app.site.environment import SetupError

ROOT = Path(__file__).parents[2]


def test_the_secret_is_made_once_and_kept_private(tmp_path):
    path = tmp_path / "data" / "secret-key"
    with ThreadPoolExecutor(8) as pool:
        (secret,) = set(pool.map(environment.kept_secret, [path] * 8))
    assert len(secret) >= 50
    assert list(path.parent.iterdir()) == [path]
    assert sys.platform == "win32" or path.stat().st_mode & 0o077 == 0


@pytest.mark.parametrize(
    ("url", "port", "tls", "ssl"),
    [
        ("smtp://mail", 25, False, False),
        ("smtp://mail:587?tls=True", 587, True, False),
        ("smtp+tls://mail", 587, True, False),
        ("smtps://mail", 465, False, True),
    ],
)
def test_mail_addresses(monkeypatch, url, port, tls, ssl):
    monkeypatch.setenv("EMAIL_URL", url.replace("//", "//me%40lib:p%2Fw@"))
    mail = environment.mail()
    assert (mail["EMAIL_PORT"], mail["EMAIL_USE_TLS"], mail["EMAIL_USE_SSL"]) == (port, tls, ssl)
    assert (mail["EMAIL_HOST_USER"], mail["EMAIL_HOST_PASSWORD"]) == ("me@lib", "p/w")


@pytest.mark.parametrize(
    ("name", "value", "read"),
    [
        ("EMAIL_URL", "imap://me:hunter2@mail", environment.mail),
        ("EMAIL_URL", "smtp://me:hunter2/x@mail", environment.mail),
        ("EXTENT_URL", "extent.example.org", environment.public_url),
        ("EXTENT_URL", "https://example.org/extent", environment.public_url),
        ("EXTENT_TIME_ZONE", "Mars/Olympus", environment.time_zone),
        ("EXTENT_DEBUG", "maybe", lambda: environment.flag("EXTENT_DEBUG")),
    ],
)
def test_a_bad_value_is_named_without_its_password(monkeypatch, name, value, read):
    monkeypatch.setenv(name, value)
    with pytest.raises(SetupError, match=name) as refusal:
        read()
    assert "hunter2" not in str(refusal.value)


@pytest.mark.parametrize(
    "url", ["sqlite:///x.db", "nonsense", "postgresql://h", "postgresql://u:a/b#c@h/db"]
)
def test_only_postgresql_is_taken(url):
    with pytest.raises(SetupError, match="DATABASE_URL"):
        environment.database(url)


def test_the_public_address_is_an_allowed_host(monkeypatch):
    monkeypatch.setenv("EXTENT_URL", "http://Catalog-PC:8000/")
    monkeypatch.setenv("EXTENT_ALLOWED_HOSTS", "one.example, two.example")
    assert environment.public_url() == "http://catalog-pc:8000"
    assert environment.allowed_hosts()[-3:] == ["catalog-pc", "one.example", "two.example"]


def test_every_setting_is_on_the_settings_page():
    source = "".join(path.read_text("utf-8") for path in ROOT.glob("extent_app/**/*.py"))
    page = (ROOT / "docs/settings.md").read_text("utf-8")
    names = set(re.findall(r'"(EXTENT_[A-Z_]+|DATABASE_URL|EMAIL_URL)"', source))
    assert {name for name in names if f"| `{name}` |" not in page} == set()
