import pytest

from scripts import bootstrap


@pytest.fixture
def pip(tmp_path, monkeypatch):
    """A checkout with a .venv, whose calls to pip are recorded in place of being made."""

    class Pip:
        installed, status = [], 0

    def call(command, **_):
        if "install" not in command:
            return 0
        Pip.installed.append(command[-1])
        return Pip.status

    for name in ("pyproject.toml", "constraints.txt", "python"):
        (tmp_path / name).touch()
    for name, path in {"ROOT": tmp_path, "VENV": tmp_path, "PYTHON": tmp_path / "python"}.items():
        monkeypatch.setattr(bootstrap, name, path)
    monkeypatch.setattr(bootstrap.subprocess, "call", call)
    return Pip


def test_it_installs_only_when_the_requirements_change(pip, tmp_path):
    for extra in (None, "test", None, "test"):
        bootstrap.ensure(extra)
    assert pip.installed == [".", ".[test]"]
    (tmp_path / "constraints.txt").write_text("django==5.2.99")
    bootstrap.ensure()
    assert pip.installed == [".", ".[test]", "."]


def test_a_failed_install_is_tried_again(pip):
    pip.status = 1
    with pytest.raises(SystemExit, match="install failed"):
        bootstrap.ensure()
    pip.status = 0
    bootstrap.ensure()
    assert pip.installed == [".", "."]
