"""Deleting everything that Emptor holds about the user."""

import shutil

from emptor.service import jobs
from emptor.service.advice.refit import refit
from emptor.service.mail import mailbox_list
from emptor.store import copies, doubts, erasures, faults, mailboxes, models
from emptor.store.home import Home


def delete_everything(home: Home) -> None:
    """Empty the data folder, backups included. The dashboard's logins stay, so that it can show the result.

    This process's workers are stopped. Work in other processes finds the mark of the erasure, and stores nothing.
    """
    jobs.cancel_all()
    with faults.explained(home.path), home.lock("sources"), home.lock("refit"):
        for mailbox in mailboxes.every(home):
            mailbox_list.remove(home, mailbox)  # Its password lies in the system's keyring.
        with home.transaction() as db:
            erasures.record(home)
            for table in db.table_names():
                db.table(table).delete_where("kind != 'login'" if table == "credentials" else None)
        home.db.execute("VACUUM")
        home.db.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        for folder in (home.backups_path, copies.folder(home)):
            if folder.exists():
                shutil.rmtree(folder)
        shutil.rmtree(models.folder(home), ignore_errors=True)  # Windows keeps mapped files until the next fit.
        doubts.path(home).unlink(missing_ok=True)
        for damaged in home.path.glob("damaged-*.db*"):
            damaged.unlink()
    refit(home)
