"""Where to read about a buyer's rights and to report a fraudulent shop, by country, as gathered in December 2026."""

from typing import NamedTuple


class Link(NamedTuple):
    name: str
    address: str


_EU = "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK"
_EU_RIGHTS = Link(
    "Your rights in the EU", "https://europa.eu/youreurope/citizens/consumers/shopping/guarantees-returns/"
)
US_RIGHTS = Link(
    "The FTC on orders that never came",
    "https://consumer.ftc.gov/articles/what-do-if-youre-billed-things-you-never-got-or-you-get-unordered-products",
)

RIGHTS: dict[str, Link] = dict.fromkeys(_EU.split(), _EU_RIGHTS) | {"US": US_RIGHTS}

REPORTING: dict[str, tuple[Link, ...]] = {
    "AT": (Link("Watchlist Internet (no police report)", "https://www.watchlist-internet.at/melde-formular/"),),
    "AU": (
        Link("Scamwatch", "https://www.scamwatch.gov.au/report-a-scam"),
        Link("ReportCyber", "https://www.cyber.gov.au/report"),
    ),
    "BR": (
        Link(
            "The central bank's steps: your bank, your state's police, then Procon",
            "https://www.bcb.gov.br/meubc/faqs/p/o-que-fazer-em-caso-de-golpe-fraude-ou-um-crime",
        ),
    ),
    "CA": (
        Link("Report Cybercrime and Fraud (RCMP)", "https://reportcyberandfraud.canada.ca"),
        Link("Canadian Anti-Fraud Centre", "https://antifraudcentre-centreantifraude.ca/"),
    ),
    "CH": (
        Link("Suisse ePolice, for a criminal complaint", "https://www.suisse-epolice.ch/cybercrime-case"),
        Link("National Cyber Security Centre (no police report)", "https://www.report.ncsc.admin.ch/"),
    ),
    "DE": (Link("Onlinewache of the states' police", "https://portal.onlinewache.polizei.de/de/"),),
    "ES": (
        Link("Policía Nacional", "https://www.policia.es/_es/denuncias.php"),
        Link("INCIBE (no police report)", "https://www.incibe.es/ciudadania/ayuda/reporte-de-fraude"),
    ),
    "FR": (Link("THESEE, “faux site commercial”", "https://www.service-public.gouv.fr/particuliers/vosdroits/N31138"),),
    "GB": (Link("Report Fraud (in Scotland, call the police on 101)", "https://www.reportfraud.police.uk/"),),
    "IT": (Link("Polizia Postale", "https://www.commissariatodips.it/segnalazioni/segnala-online/index.html"),),
    "NL": (Link("Politie", "https://www.politie.nl/aangifte-of-melding-doen/aangifte-van-oplichting.html"),),
    "PL": (Link("CERT Polska (no police report)", "https://incydent.cert.pl/"),),
    "PT": (Link("Queixa Eletrónica, to the police", "https://queixaselectronicas.mai.gov.pt"),),
    "US": (
        Link("Federal Trade Commission", "https://reportfraud.ftc.gov/"),
        Link("FBI Internet Crime Complaint Center", "https://www.ic3.gov/"),
    ),
}
