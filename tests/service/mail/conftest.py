import pytest

from tests.support.file_keyring import file_keyring


@pytest.fixture
def keyring(tmp_path):
    with file_keyring(tmp_path) as scratch:
        yield scratch
