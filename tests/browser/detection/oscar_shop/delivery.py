"""Django's e-mail backend for the shop. It hands each mail to the IMAP server of the tests, as a mail server would."""

from django.conf import settings
from django.core.mail.backends.base import BaseEmailBackend

from tests.support.imap_server import deliver


class ToImap(BaseEmailBackend):
    def send_messages(self, email_messages):
        for message in email_messages:
            deliver(settings.IMAP_PORT, message.message().as_bytes())
        return len(email_messages)
