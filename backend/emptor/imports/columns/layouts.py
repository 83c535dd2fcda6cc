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

    `kind`, `text` and `telling` may be given too; `telling` is a heading that only this layout has.
    """
    spending: Spending = "negative"
    date_order: DateOrder | None = None
    """The order of day and month to assume when the dates themselves do not show it."""
    currency: str | None = None
    kinds: Mapping[str, str] = field(default_factory=dict)
    """Maps a pattern for the `kind` column to the reason why such a row is no purchase."""

    def positions(self, header: list[str]) -> Mapping[str, int] | None:
        """Return the column of each role, or None if the header is not this layout's."""
        headings = {role: spellings.split("|") for role, spellings in self.headings.items()}
        table = find_table([(0, header)], headings, ("telling", "date", "payee", "amount"))
        return table.positions if table else None


# What the readers of OFX, CAMT, MT940 and QIF turn their files into. Money spent is negative.
CONVERTED_HEADER = ["Date", "Payee", "Description", "Amount", "Currency", "Status", "Kind"]


def converted(name: str, kinds: Mapping[str, str]) -> KnownLayout:
    roles = ("date", "payee", "details", "amount", "currency", "status", "kind")
    return KnownLayout(name, dict(zip(roles, CONVERTED_HEADER, strict=True)) | {"telling": "Kind"}, kinds=kinds)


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
