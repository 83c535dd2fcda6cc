"""Finds what a mail says about an order, and joins the mails of one order."""
