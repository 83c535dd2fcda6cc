"""The table of reason kinds: each one's English text, its parameters, and whether it warns.

`scripts/write_reason_kinds.py` writes docs/reasons.md and the extension's copy from this table. Run it after a change.
"""

from dataclasses import dataclass

from emptor.trust import english
from emptor.trust.advice import Reason


@dataclass(frozen=True)
class Kind:
    text: str
    """The English sentence. Its fields are the parameters, and `english` has the formats, such as `{date:day}`."""
    when: str
    """When it is given, for the manual."""
    warns: bool = False
    """Somebody has had or reported trouble with the shop itself. A hint is no warning."""
    is_own: bool = False
    """It tells of the user's own purchases."""
    is_statement: bool = False
    """It is one source's report, and may also have the parameters `via`, `date`, `note` and `language`."""
    hides_source: bool = False
    """Its text leaves out the parameter `source`, which the screens fold away."""
    is_passing: bool = False
    """It comes and goes from page to page, so it does not bring back a card that the user has hidden."""

    @property
    def params(self) -> list[str]:
        return english.fields(self.text)


KINDS: dict[str, Kind] = {
    # The user's own purchases.
    "own_good": Kind(
        "You bought here {count:times}, and {count:all} went well.",
        "The shop has never cheated the user.",
        is_own=True,
    ),
    "own_bad": Kind(
        "Your last purchase here went badly ({date:day}).",
        "The user's latest purchase there was bad.",
        warns=True,
        is_own=True,
    ),
    "own_recovering": Kind(
        "A purchase here went badly ({date:day}). Since then you bought here {count:times}, and {count:all} went well.",
        "Good purchases have followed a bad one.",
        warns=True,
        is_own=True,
    ),
    "own_problem": Kind(
        "Your order of {date:day} worked out, but there was a problem.",
        "The user marked a purchase there so. The latest is named.",
        is_own=True,
    ),
    "own_sellers_fault": Kind(
        "A seller here cheated you ({date:day}). That does not count against the marketplace.",
        "The user blames a seller whose name is not known.",
        is_own=True,
    ),
    "own_note": Kind("Your note: “{note}”", "The user has a note on the shop.", is_own=True, is_passing=True),
    # One source's report.
    "listed_fraud": Kind(
        "Reported as a fake shop. Listed by {source}",
        "A list reports fraud.",
        warns=True,
        is_statement=True,
    ),
    "listed_caution": Kind(
        "Take care with this shop. Listed by {source}",
        "A list warns more mildly.",
        warns=True,
        is_statement=True,
    ),
    "warned": Kind(
        "Rated badly by {source}",
        "A rater or a friend rated it badly.",
        warns=True,
        is_statement=True,
    ),
    "vouched": Kind("Recommended by {source}", "A rater or a friend rated it well.", is_statement=True),
    "trust_mark": Kind("An approved shop. Listed by {source}", "A trust mark lists it.", is_statement=True),
    "directory": Kind("An established shop.", "A directory lists it.", hides_source=True),
    "dismissed": Kind("You dismissed the warning from {source}.", "The user has set a source's warning aside."),
    # Many reports together.
    "more_warnings": Kind("{count:,} others warn against it too.", "More sources warn than are named.", warns=True),
    "more_vouches": Kind("{count:,} others vouch for it too.", "More sources vouch than are named."),
    "served_well": Kind("{part:,} of {total:,} shoppers were served well.", "Three raters or more, mostly content."),
    "served_badly": Kind(
        "{part:,} of {total:,} shoppers were served badly.", "Three raters or more, many not content."
    ),
    "mixed": Kind(
        "Opinion is mixed: {part:,} of {total:,} shoppers were served well.",
        "The raters disagree too much for a verdict.",
    ),
    "community_served": Kind(
        "Mixed overall, but {part:,} of the {total:,} shoppers most like you were served well here.",
        "The user's peer group fared clearly better than others.",
    ),
    "community_cheated": Kind(
        "Mixed overall, but {part:,} of the {total:,} shoppers most like you were cheated here.",
        "The user's peer group fared clearly worse than others.",
    ),
    "new_accounts": Kind(
        "Ratings from new accounts count for little: {part:,} of {total:,} here.",
        "Some raters gave their first rating in the last four months.",
    ),
    "old_ratings": Kind(
        "Old ratings count for little: {part:,} of {total:,} here.",
        "Some ratings are over four years old.",
    ),
    "middling_ratings": Kind(
        "Middling ratings count for little: {part:,} of {total:,} here.",
        "Some ratings lie near the middle of their scale, as three stars do.",
    ),
    "copied_ratings": Kind(
        "Ratings that copy another rater's add nothing: {part:,} of {total:,} here.",
        "Some raters gave nearly the same ratings as another, to twelve shops or more.",
    ),
    "conduct": Kind(
        "As a rater it praises those who do not praise it back, or it is in a quarrel.",
        "Among traders only: its own ratings of others raise its estimate.",
    ),
    "no_evidence": Kind(
        "You have not bought here, and your sources say too little to judge this shop.",
        "The verdict is `unknown`.",
    ),
    # Popularity.
    "popular": Kind(
        "A popular site for over a year. That says nothing about its service.",
        "A popularity list that is a year old holds it. The parameter `rank` gives its band.",
        hides_source=True,
    ),
    "popular_now": Kind(
        "A popular site. That says nothing about its service.",
        "Only a newer popularity list holds it.",
        hides_source=True,
    ),
    "popular_once": Kind(
        "A popular site in {year}, but less so since. That says nothing about its service.",
        "Only an older month of a popularity list holds it.",
        hides_source=True,
    ),
    # Curated lists, and likeness to the user's own shops.
    "curated_match": Kind(
        "On {lists} lists of {topic} shops that also have {shops} shops that served you well. "
        "The newest is from {year}.",
        "Two or more independent lists that match the user name it, one of them recent.",
    ),
    "curated_lists": Kind(
        "On {lists} lists of {topic} shops. The newest is from {year}.",
        "Several independent lists of the last five years name it, but do not recommend it to this user.",
    ),
    "curated_list": Kind("On a list of {topic} shops from {year} ({source}).", "One list of the last five years does."),
    "curated_old": Kind(
        "On a list of {topic} shops from {year}. That is too long ago to count: the address may have changed hands.",
        "Only older lists name it.",
    ),
    "like_own": Kind(
        "Like {first}, which served you well.",
        "It lies near one of the user's good shops, and sells the same kind of goods.",
        is_passing=True,
    ),
    "like_two_own": Kind(
        "Like {first} and {second}, which served you well.",
        "The same, for two of the user's shops or more.",
        is_passing=True,
    ),
    # Recorded incidents.
    "incident": Kind(
        "Incident in {year}: “{title}” ({source}).",
        "The company behind it has a recorded incident. The parameter `url` links to the record.",
        is_passing=True,
    ),
    "incident_undated": Kind(
        "Incident: “{title}” ({source}).", "The same, where the record has no date.", is_passing=True
    ),
    "more_incidents": Kind("{count:,} more incidents are recorded.", "There are more than are named.", is_passing=True),
    # Marketplaces. `record` lists the parameters `positive`, `stars`, `ratings` and `sold`, as far as they are stated.
    "marketplace": Kind(
        "{marketplace} is a large marketplace. Trust in it is not trust in the sellers there.",
        "The shop is a marketplace itself.",
        is_passing=True,
    ),
    "unnamed_seller": Kind(
        "Emptor cannot tell who sells this. Trust in {marketplace} is not trust in the sellers there.",
        "The page is an offer on a marketplace, and its seller cannot be read.",
    ),
    "seller_good": Kind(
        "A seller with a long, good record. {marketplace} states: {record}.",
        "The marketplace states a high score from many ratings.",
    ),
    "seller_poor": Kind(
        "A seller with a poor record. {marketplace} states: {record}.",
        "The marketplace states a low score.",
    ),
    "seller_new": Kind(
        "A new seller, with hardly any record. {marketplace} states: {record}.",
        "The marketplace states fewer than ten ratings or sales.",
        is_passing=True,
    ),
    "seller_record": Kind(
        "About this seller, {marketplace} states: {record}.",
        "The record is neither good enough nor poor enough for a verdict.",
        is_passing=True,
    ),
    # The name.
    "lookalike": Kind(
        "This address looks like {shop}, but it is a different one. This is only a hint: check it before you pay.",
        "It imitates a brand, or one of the user's good shops.",
    ),
    "suspicious_name": Kind(
        "Its name resembles those of fake shops on your lists. This is only a hint, not a report.",
        "The model of names scores it highly.",
    ),
    "like_cheat": Kind(
        "Its name is very close to {shop}, which cheated you. This is only a hint: check it before you pay.",
        "Its name is a close variant of one that cheated the user, and it is not established or under a year old.",
    ),
    "namesake_of_cheat": Kind(
        "It has the same name as {shop}, which cheated you, but it is a different address.",
        "It is established, and only its ending differs from that of a shop that cheated the user.",
    ),
    # Links.
    "forwarded": Kind(
        "The link leads here through {site}.",
        "The address was an advertisement's or a redirector's link that holds its target.",
        is_passing=True,
    ),
    "only_forwards": Kind(
        "This link only forwards: {shop} does not show where to. Check the shop's own address once you see it.",
        "The address was such a link, and hides its target.",
    ),
    # The pages.
    "suspicious_page": Kind(
        "Its pages resemble those of fake shops. This is only a hint, not a report.",
        "The model of pages scores it highly. The facts below follow it.",
    ),
    "page_reduced": Kind(
        "{reduced} of {prices} prices are reduced, typically by {discount}%.",
        "Half of the prices or more are reduced.",
        is_passing=True,
    ),
    "page_odd_cents": Kind(
        "{odd} of {prices} prices end in odd cents, as when a program cuts copied prices.",
        "Half of the prices or more have unusual cents.",
        is_passing=True,
    ),
    "page_no_ties": Kind(
        "It links to no social profile or review service.",
        "No page of the visit did.",
        is_passing=True,
    ),
    "page_name": Kind(
        "Its name is of a kind that fake shops often choose.",
        "The name added to the pages' score.",
        is_passing=True,
    ),
    "page_ending": Kind(
        "Its address ends in .{ending}, as those of many fakes do.",
        "The ending added to the pages' score.",
        is_passing=True,
    ),
    # The domain's age.
    "young_domain": Kind(
        "Registered {days:ago}. Most fake shops are this new, but so is every shop at first.",
        "The domain is under six months old, or under a year with another hint. The parameter `date` gives the day.",
    ),
    "domain_age": Kind(
        "Registered {days:ago} ({date:day}).{days:caveat}",
        "The age is known, and is no hint.",
        is_passing=True,
    ),
    "age_unavailable": Kind(
        "Its age could not be had: {cause:no_age}.",
        "The registry was asked in vain.",
        is_passing=True,
    ),
}

CONCERNS = {
    "anonymous": "Reported for not naming who runs it.",
    "automatic": "Flagged as a possible fake shop by an automatic check.",
    "complaints": "Reported for many complaints from customers.",
    "fake_business": "Reported as a fake business.",
    "finance": "Reported as an investment fraud.",
    "from_abroad": "Reported for sending goods straight from a supplier abroad.",
    "poor_service": "Reported for problems such as slow delivery, poor goods or costly returns.",
    "subscription": "Reported as a subscription trap.",
}
"""What a list's warning is for. With the parameter `concern`, this takes the place of the text's first sentence."""


def reason(kind: str, recommender: str | None = None, /, **params: str | int) -> Reason:
    """Make a reason of a kind in the table. `recommender` names the source that it comes from, if there is one."""
    row = KINDS[kind]
    template = f"{CONCERNS[str(params['concern'])]} Listed by {{source}}" if "concern" in params else row.text
    text = english.statement(template, params) if row.is_statement else english.sentence(template, params)
    return Reason(kind, text, params, recommender)
