"""Choosing mail on the Import page, which the page's script sends in pieces."""

from playwright.sync_api import expect

from emptor.store import purchases
from tests.support import mails
from tests.support.accessibility import assert_accessible
from tests.support.mails import mbox, order


def test_a_folder_and_a_large_mbox_reach_the_preview(service, page, home, tmp_path):
    folder = mails.write(
        tmp_path / "Mail", {"cur/1": order(), "cur/2": mails.newsletter(), ".Junk/cur/3": order("666")}
    )
    page.goto(service.login_link("/import"))
    assert_accessible(page)
    page.get_by_label("Mail files").set_input_files({"name": "a.txt", "mimeType": "text/plain", "buffer": b"Socks"})
    expect(page.locator("#mail [role=alert]")).to_contain_text("There is no mail in a.txt")
    page.get_by_label("Or a folder of mail").set_input_files(folder)
    page.get_by_role("button", name="Import 1 purchase").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Imported 1 purchase")

    photo = mails.mail("Holiday", "photo\n", "friend@gmail.com") + b"QUJD\n" * 2_000_000
    (tmp_path / "all.mbox").write_bytes(mbox(order(), photo, order("1002")))
    page.goto(service.login_link("/import"))
    page.get_by_label("Purchase history").set_input_files(tmp_path / "all.mbox")
    page.get_by_role("button", name="Preview").click()
    page.get_by_role("button", name="Import 1 purchase").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Imported 1 purchase")
    assert sorted(each.reference for each in purchases.find(home)) == ["1001", "1002"]
