"""Help with getting money back: a case's state, its deadlines, its steps and their letters.

Nothing here writes or sends anything. A case is a few fields of its purchase, which `service.ledger` changes.
"""
