"""Statements whose columns are known by their headings, so that nothing about them is a guess.

To add one, add an entry here and a sample to tests/imports/columns/test_layouts.py.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from emptor.imports.options import Spending
from emptor.imports.table import find_table
from emptor.textfiles import DateOrder

CASH, CHARGE = "cash withdrawal", "bank charge, interest or tax"
OWN_MONEY = "moved between your own accounts"
TO_A_PERSON = "may be a person"
"""A kind of row that is imported, but whose payee is never matched without a question."""


@dataclass(frozen=True)
class KnownLayout:
    name: str
    headings: Mapping[str, str]
    """The possible headings of each role, separated by |.

    The names in `column_names.EXTRAS` may be given too, and so may `text`, a further description, and `telling`,
    a heading that only this layout has.
    """
    spending: Spending = "negative"
    date_order: DateOrder | None = None
    """The order of day and month to assume when the dates themselves do not show it."""
    currency: str | None = None
    kinds: Mapping[str, str] = field(default_factory=dict)
    """Maps a pattern for the `kind` column to the reason why such a row is no purchase."""
    debits: str | None = None
    """A pattern for the kinds that are always money spent. If their signs say otherwise, `spending` does not hold."""
    requests: str | None = None
    """A pattern for the kinds in which the payee asked for the money, and so stands in the `text` column."""

    def positions(self, header: list[str]) -> Mapping[str, int] | None:
        """Return the column of each role, or None if the header is not this layout's."""
        headings = {role: spellings.split("|") for role, spellings in self.headings.items()}
        table = find_table([(0, header)], headings, ("telling", "date", "payee", "amount"))
        return table.positions if table else None


# What the readers of OFX, CAMT, MT940 and QIF turn their files into. Money spent is negative.
CONVERTED_HEADER = ["Date", "Payee", "Description", "Amount", "Currency", "Status", "Kind", "Payment method"]


def converted(name: str, kinds: Mapping[str, str], debits: str | None = None) -> KnownLayout:
    roles = ("date", "payee", "details", "amount", "currency", "status", "kind", "method")
    headings = dict(zip(roles, CONVERTED_HEADER, strict=True)) | {"telling": "Kind"}
    return KnownLayout(name, headings, kinds=kinds, debits=debits)


LAYOUTS: Sequence[KnownLayout] = (
    KnownLayout(
        "Wise history",
        {
            "telling": "Source fee amount",
            "date": "Created on",
            "payee": "Target name",
            "amount": "Source amount (after fees)",
            "currency": "Source currency",
            "direction": "Direction",
            "status": "Status",
            "kind": "ID",
        },
        spending="positive",
        kinds={"^balance": OWN_MONEY, "^accrual": CHARGE, "^transfer": TO_A_PERSON},
    ),
    KnownLayout(
        "Wise statement",
        {
            "telling": "TransferWise ID|Wise ID",
            "date": "Date",
            "payee": "Merchant|Description",
            "details": "Payee Name",
            "text": "Description",
            "amount": "Amount",
            "currency": "Currency",
            "kind": "TransferWise ID|Wise ID",
        },
        date_order="dmy",
        kinds={"^(balance|conversion)": OWN_MONEY, "^(fee|accrual)": CHARGE, "^transfer": TO_A_PERSON},
    ),
    KnownLayout(
        "Revolut statement",
        {
            "telling": "Completed Date|Date completed (UTC)|Datum des Abschlusses|Date de fin|Fecha de finalización"
            "|Data di completamento",
            "date": "Started Date|Date started (UTC)|Datum des Beginns|Date de début|Fecha de inicio|Data di inizio",
            "payee": "Description|Beschreibung|Descripción|Descrizione",
            "amount": "Amount|Betrag|Montant|Importe|Importo",
            "currency": "Payment currency|Currency|Währung|Devise|Divisa|Valuta",
            "status": "State|Status|État|Estado|Stato",
            "kind": "Type|Art|Tipo",
        },
        kinds={
            "^(atm|geldautomat|cajero)": CASH,
            "^(fee|charge|interest|gebuhr|frais|comision|commissione)": CHARGE,
            "^(exchange|top ?up|umtausch|change|cambio)": OWN_MONEY,
            "^(transfer|virement|uberweisung|trasferimento)": TO_A_PERSON,
        },
    ),
    KnownLayout(
        "N26 statement",
        {
            "telling": "Type Foreign Currency|Partner Iban|Fremdwährung|Sélectionnez la devise étrangère"
            "|Tipo de divisa extranjera",
            "date": "Booking Date|Date|Datum|Fecha",
            "payee": "Partner Name|Payee|Empfänger|Bénéficiaire|Beneficiario",
            "details": "Payment reference|Verwendungszweck|Référence de paiement|Referencia de pago",
            "amount": "Amount (EUR)|Betrag (EUR)|Montant (EUR)|Cantidad (EUR)",
            "kind": "Transaction type|Type|Transaktionstyp|Type de transaction|Tipo de transacción",
        },
        kinds={"^fee": CHARGE, "transfer|uberweisung|virement|moneybeam": TO_A_PERSON},
    ),
    KnownLayout(
        "Monzo statement",
        {
            "telling": "Notes and #tags",
            "date": "Date",
            "payee": "Name",
            "details": "Description",
            "amount": "Amount",
            "currency": "Currency",
            "kind": "Type",
        },
        date_order="dmy",
        kinds={"^(pot|flex)": OWN_MONEY, "^overdraft": CHARGE, "faster payment|monzo to monzo": TO_A_PERSON},
    ),
    KnownLayout(
        "Cash App statement",
        {
            "telling": "Name of sender/receiver",
            "date": "Date",
            "payee": "Name of sender/receiver",
            "details": "Notes",
            "amount": "Amount",
            "currency": "Currency",
            "status": "Status",
            "kind": "Transaction Type",
        },
        kinds={"cash (in|out)|bitcoin|stock|savings": OWN_MONEY, "atm": CASH, "p2p": TO_A_PERSON},
    ),
    KnownLayout(
        "Venmo statement",
        {
            "telling": "Amount (total)",
            "date": "Datetime",
            "payee": "To",
            "text": "From",
            "amount": "Amount (total)",
            "status": "Status",
            "kind": "Type",
        },
        currency="USD",
        kinds={"transfer|credit card payment": OWN_MONEY, "^payment$": TO_A_PERSON},
        requests="^charge$",
    ),
    KnownLayout(
        "Alipay or WeChat Pay statement",
        {
            "telling": "收/支",
            "date": "交易时间|交易创建时间",
            "payee": "交易对方",
            "amount": "金额|金额(元)",
            "direction": "收/支",
            "status": "交易状态|当前状态",
            "kind": "交易分类|交易类型",
        },
        spending="positive",
        currency="CNY",
        kinds={"投资理财|信用借还|提现": OWN_MONEY, "转账|红包": TO_A_PERSON},
    ),
)
