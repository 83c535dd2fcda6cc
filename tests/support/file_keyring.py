"""A keyring in a scratch file, so that no test touches the real one. Subprocesses find it through the environment."""

import json
import os
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

import keyring
from keyring.backend import KeyringBackend
from keyring.backends import fail
from keyring.errors import PasswordDeleteError


class FileKeyring(KeyringBackend):
    priority = 1

    @property
    def _file(self):
        return Path(os.environ["EMPTOR_TEST_KEYRING"])

    def passwords(self):
        return json.loads(self._file.read_text()) if self._file.exists() else {}

    def get_password(self, service, username):
        return self.passwords().get(f"{service}/{username}")

    def set_password(self, service, username, password):
        self._file.write_text(json.dumps(self.passwords() | {f"{service}/{username}": password}))

    def delete_password(self, service, username):
        passwords = self.passwords()
        if passwords.pop(f"{service}/{username}", None) is None:
            raise PasswordDeleteError(username)
        self._file.write_text(json.dumps(passwords))


@contextmanager
def file_keyring(folder):
    """Use the keyring in this process, and in those that it starts."""
    environment = {
        "EMPTOR_TEST_KEYRING": str(Path(folder) / "keyring.json"),
        "PYTHON_KEYRING_BACKEND": f"{__name__}.FileKeyring",
        "PYTHONPATH": str(Path(__file__).parents[2]),
    }
    with mock.patch.dict(os.environ, environment):
        keyring.set_keyring(scratch := FileKeyring())
        try:
            yield scratch
        finally:
            keyring.set_keyring(fail.Keyring())
