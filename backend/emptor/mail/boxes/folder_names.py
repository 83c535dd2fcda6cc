"""The folders that are never read: junk, the bin, and what the user wrote."""

import re

from emptor.imports.words import fold

_LEFT_OUT = re.compile(
    r"(?:junk|spam|bulk)(?: e ?mail| mail)?|spamverdacht|unerwunscht|(?:courrier |elements )?indesirables?|pourriel"
    r"|correo no deseado|posta indesiderata|ongewenste e mail|lixo eletronico|skrappost|спам|迷惑メール"
    r"|trash|bin|deleted(?: items| messages)?|papierkorb|geloscht(?:e elemente)?|corbeille|papelera|cestino|prullenbak"
    r"|sent(?: items| mail| messages)?|gesendet(?:e elemente|e objekte)?|(?:messages |elements )?envoyes|enviados"
    r"|posta inviata|verzonden(?: items)?|drafts?|entwurfe|brouillons|borradores|bozze|concepten|outbox|unsent messages"
)
# Maildir and IMAP join the levels of a folder's name with dots. Apple Mail and Thunderbird add endings.
_LEVELS = re.compile(r"[/\\.]")


def is_left_out(folder: str) -> bool:
    """Return whether a folder such as "INBOX.Junk" or "[Gmail]/Spam" is, or lies in, one that is not read."""
    return any(_LEFT_OUT.fullmatch(re.sub(r" \d+$", "", fold(level))) for level in _LEVELS.split(folder))
