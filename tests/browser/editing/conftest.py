import pytest

from tests.browser.editor import Editor


@pytest.fixture
def editor(page, sign_in, cataloger):
    """A new draft, open at its first field."""
    sign_in(page, cataloger)
    return Editor(page).start()


@pytest.fixture
def plain(editor):
    """A draft of a plain book, saved, with the last number in focus."""
    return editor.keys("<Alt+2>", "u4", "<Enter>", "n3-40").shows("[2], 40 pages").saved()
