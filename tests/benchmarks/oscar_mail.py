"""Orders from a real django-oscar shop in every language that it ships, and reads its mails from a real IMAP server.

python -m tests.benchmarks.oscar_mail [LANGUAGE...]
"""

import argparse
import tempfile
import time
from collections import defaultdict
from contextlib import closing
from pathlib import Path

from emptor.mail.boxes import accounts
from emptor.service.mail import checking, mailbox_list
from emptor.store import mailboxes, purchases
from emptor.store.home import Home
from tests.browser.detection.oscar_shop.visit import TOTAL, buy_without_a_browser, languages, oscar_shop, shop_host
from tests.support.file_keyring import file_keyring
from tests.support.imap_server import PASSWORD, ImapServer

LOGGED = "logged with the right amount and currency"


def outcome(home, shop):
    if logged := purchases.find(home, purchases.Filter(shops=[shop])):
        return LOGGED if [(str(each.amount), each.currency) for each in logged] == [TOTAL] else "logged wrongly"
    return "asked" if any(question.lead == shop for question in mailboxes.questions(home)) else "missed"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", default=languages())
    chosen = parser.parse_args().languages
    seen = defaultdict(list)
    with tempfile.TemporaryDirectory() as name, closing(Home(Path(name) / "home")) as home:
        with file_keyring(name), ImapServer(Path(name)) as imap, oscar_shop(name, imap.port) as port:
            for language in chosen:
                buy_without_a_browser(port, language)
            mailbox_list.add_account(home, accounts.parse(imap.address), PASSWORD, certificate=imap.certificate)
            checking.check(home, now=time.time())
        for language in chosen:
            seen[outcome(home, shop_host(language))].append(language)
        logged = purchases.find(home)

    print(f"django-oscar's mail in {len(chosen)} languages and regional variants (target: 90% logged, the rest asked)")
    print(f"  {LOGGED}: {len(seen[LOGGED])} ({len(seen[LOGGED]) / len(chosen):.0%})")
    for finding in ("asked", "missed", "logged wrongly"):
        print(f"  {finding}: {len(seen[finding])}", *seen[finding])
    print(f"  with the item: {sum(each.item == 'A book' for each in logged)}")
    print(f"  with an order number: {sum(each.reference is not None for each in logged)}")


if __name__ == "__main__":
    main()
