"""Early warning: lists come weeks late, so judge the name of a shop that is on none of them."""

from emptor.shops.early_warning.fitting import FORMAT, fit
from emptor.shops.early_warning.hints import EarlyWarning

__all__ = ["FORMAT", "EarlyWarning", "fit"]
