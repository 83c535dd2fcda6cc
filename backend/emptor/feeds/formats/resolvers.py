"""Lists for name resolvers: hosts files, dnsmasq, Unbound and response policy zones (RPZ)."""

import re

from emptor.feeds.entries import Skip
from emptor.feeds.formats.rules import Rule, whole_host

_HOSTS = re.compile(
    r"(\d{1,3}(?:\.\d{1,3}){3}|0|[0-9a-f]{0,4}:[0-9a-f:]{0,34}:[0-9a-f]{0,4}(?:%\w+)?)\s+(\S.*)", re.IGNORECASE
)
_NOWHERE = re.compile(r"0|0\.0\.0\.0|127\.[\d.]+|[0:]+1?")
_OWN_NAMES = re.compile(r"localhost(?:\.localdomain)?|local|broadcasthost|ip6-\w+|0\.0\.0\.0", re.IGNORECASE)
_DNSMASQ = re.compile(r"(address|local|server) ?= ?/(.+)/([^/]*)", re.IGNORECASE)
_UNBOUND = re.compile(r'local-zone:\s*"?([^\s"]+)"?\s+(\w+)', re.IGNORECASE)
_RECORD = re.compile(r"(\S+)\s+(?:(?:\d+[smhdw]?|IN)\s+){0,2}(?:CNAME|(?:A|AAAA)(?=\s+[\d:]))\s+(\S+)", re.IGNORECASE)
_ZONE_SETUP = re.compile(
    r"\$(?:TTL|ORIGIN)\s|(?:\S+\s+){0,3}(?:SOA|NS)\s|\d+[smhdw]?\s*\)$|\)$|server:$", re.IGNORECASE
)
_OTHER_TRIGGER = re.compile(r"\.rpz-(?:ip|nsip|nsdname|client-ip)$")


def rule(line: str, origin: str) -> Rule | None:
    """`origin` is the zone's own name, which ends the absolute names in it."""
    if found := _RECORD.fullmatch(line):
        return _policy(found[1].lower().removesuffix(f".{origin}"), found[2].lower())
    if _ZONE_SETUP.match(line):
        return Rule("")
    if found := _HOSTS.fullmatch(line):
        names = [name for name in found[2].partition("#")[0].split() if not _OWN_NAMES.fullmatch(name)]
        if names and not _NOWHERE.fullmatch(found[1]):
            return Rule("hosts", skip=Skip.EXCEPTION)
        return Rule("hosts", [name.removeprefix("*.") for name in names])
    if found := _DNSMASQ.fullmatch(line):
        forwarded = found[1].lower() != "address" and found[3]
        names = [name.lstrip("*.") for name in found[2].split("/")]
        return Rule("dnsmasq", names, Skip.EXCEPTION if forwarded else None)
    if found := _UNBOUND.fullmatch(line):
        return Rule("Unbound", [found[1]], Skip.EXCEPTION if "transparent" in found[2] else None)
    return None


def _policy(name: str, action: str) -> Rule:
    if _OTHER_TRIGGER.search(name):
        return Rule("RPZ", skip=Skip.CONDITIONAL)
    if action.rstrip(".") in ("rpz-passthru", name.rstrip(".")):
        return Rule("RPZ", [name], Skip.EXCEPTION)
    return whole_host("RPZ", name)
