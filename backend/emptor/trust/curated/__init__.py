"""People's lists of recommended shops, as the rows of the paper's matrix A (§5.1).

`lists` holds the lists and the space that TruncatedSVD finds in them. `matching` projects the user's τ on that space to
choose the lists that match the user. The projection only chooses whom to hear: it is no evidence of honesty.
"""
