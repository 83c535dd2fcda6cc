"""Reading orders from e-mail.

Mail is untrusted. Nothing in this package loads what a mail links to, and only an order's facts leave it.

    boxes/    yields the bytes of each mail in a file, a folder or an IMAP account
    message   turns those bytes into a sender, a subject and lines of text
    orders/   finds what a mail says about an order, and joins the mails of one order
    words/    holds the words that shops use, most of them shared with the browser extension
"""
