"""Order e-mails: reading a mailbox for an import, and the folders and accounts that the service reads by itself."""
