"""Works out which shop sent a mail."""

import re
from collections import Counter
from collections.abc import Sequence

from emptor.imports.payees.addresses import shop_at
from emptor.imports.payees.descriptions import name_key
from emptor.imports.reading import Payee
from emptor.mail.message import Address
from emptor.shops.identity import shop_of

# These send mail for many shops, so their address names none.
_PLATFORMS = re.compile(
    r"shopifyemail|shopify|stripe|squarespace|squarespace-mail|wix|wixstores|wix-stores|wixemails|bigcartel|bigcommerce"
    r"|ecwid|jimdo|weebly|sumupstore|storenvy|paddle|fastspring|lemonsqueezy|pretix|amazonses|sendgrid|mailgun"
    r"|mandrillapp|mailchimpapp|klaviyomail|sendinblue|brevosend|mailjet|postmarkapp|sparkpostmail|parcelpanel|aftership|narvar"
)
_CARRIERS = re.compile(
    r"(?:dhl|dpd|gls|ups|usps|fedex|tnt|evri|royalmail|parcelforce|yodel|auspost|canadapost|postescanada|purolator|postnl"
    r"|bpost|postnord|deutschepost|colissimo|chronopost|mondialrelay|correos|inpost|packeta|17track"
    r"|(?:my)?hermes(?=-|world)|myhermes)(?:-\w+|world|parcel|express|local)?"
)
_LINKED_BY_ALL = re.compile(
    r"facebook|instagram|twitter|x|youtube|tiktok|pinterest|linkedin|google|apple|trustpilot|list-manage|klclick\d?|w3"
)
# The endings under which the name is the service's own.
_PAYMENT_SERVICE = re.compile(
    r"(paypal|klarna)\.(?:com|de|at|ch|fr|it|es|nl|be|pl|se|dk|no|fi|pt|ie|ca|co\.uk|co\.jp|com\.(?:au|br|mx|sg|hk))"
)


def payment_service_of(sender: Address) -> str | None:
    """Return "paypal" or "klarna" for a mail from one of them."""
    found = _PAYMENT_SERVICE.fullmatch(shop_of(sender.host) or "")
    return found[1] if found else None


def is_carrier(sender: Address) -> bool:
    return bool(_CARRIERS.fullmatch(_label(shop_of(sender.host) or "")))


def may_be_a_shop(sender: Address) -> bool:
    """Return False for a sender at a free-mail provider, or with no usable address."""
    return _is_platform(sender.host) or shop_at(sender.host) is not None


def payee_of(sender: Address, reply_to: Address, links: Sequence[str]) -> Payee:
    """Return the shop that sent a mail. Where only the links point to it, the payee has a lead and is asked about."""
    linked = _linked_shops(links)
    if not _is_platform(sender.host) and (shop := shop_at(sender.host)):
        # shop-mail.example may be the mailer of shop.example, or somebody who poses as it, so the user sees its domain.
        namesake = next((other for other in linked if _extends(_label(shop), _label(other))), None)
        return asked_about(shop, namesake) if namesake and shop not in linked else Payee.at(shop)
    if not _is_platform(reply_to.host) and (shop := shop_at(reply_to.host)):
        return Payee.at(shop)
    named = next((shop for shop in linked if _label(shop).replace("-", "") == name_key(sender.name)), None)
    return Payee.at(named) if named else asked_about(sender.name or sender.host, next(iter(linked), None))


def asked_about(name: str, lead: str | None) -> Payee:
    """Return a payee whose mails count only once the user has said which shop it is. `lead` is the suggestion."""
    name = name[:80] or lead or "A sender without a name"
    return Payee(f"{name_key(name)}@{lead or ''}", name, lead=lead, doubtful=True)


def _linked_shops(links: Sequence[str]) -> list[str]:
    """Return the shops that a mail links to, the most frequent first."""
    hosts = Counter(link.split("/", 3)[2].partition("?")[0] for link in links if link.count("/") >= 2)
    shops = (shop_at(host) for host, _ in hosts.most_common(10))
    others = (_PLATFORMS, _CARRIERS, _LINKED_BY_ALL)
    return [shop for shop in shops if shop and not any(pattern.fullmatch(_label(shop)) for pattern in others)]


def _extends(name: str, shorter: str) -> bool:
    return len(name) > len(shorter) > 3 and shorter in name


def _is_platform(host: str) -> bool:
    return any(_PLATFORMS.fullmatch(label) for label in host.split(".")[-3:-1])


def _label(shop: str) -> str:
    return shop.partition(".")[0]
