import pytest


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    """No test reads or writes the real user's progress."""
    monkeypatch.setenv("TUTOR_HOME", str(tmp_path / "home"))
