import doctest
from pathlib import Path

import pytest

import emptor

PAGE = Path(__file__).parents[2] / "docs" / "library.md"


@pytest.mark.parametrize("name", ["library.md", "model.md"])
def test_the_examples_give_what_the_page_says(name):
    result = doctest.testfile(str(PAGE.with_name(name)), module_relative=False, encoding="utf-8")
    assert result.attempted > 0
    assert result.failed == 0


@pytest.mark.parametrize("name", emptor.__all__)
def test_every_export_exists_and_is_documented(name):
    assert getattr(emptor, name).__name__ == name
    assert f"`{name}" in PAGE.read_text(encoding="utf-8")
