"""What banks call their columns and their kinds of row. All patterns apply to `words.plain` text."""

import re
from functools import lru_cache

from emptor.imports.words import plain, without_umlauts

# The parts that a column can play, and what each is for.
ROLES = {
    "date": "Date",
    "payee": "Shop or description",
    "amount": "Amount spent",
    "details": "Further description",
    "credit": "Amount received",
    "direction": "Debit or credit mark",
    "currency": "Currency",
    "status": "Status",
}

_AMOUNT = (
    "amount|betrag|umsatz|importe|montant|montante|bedrag|importo|kwota|belopp|belop|belob|valor|monto|summa|suma"
    "|maara|castka|osszeg|tutar|iznos|сумма|сума|ποσο|金額|金额|금액|入出金"
)
# For each role, the likeliest headings first.
HEADINGS = {
    "date": (
        r"(transaction|trans|order|purchase|started) date|belegdatum|kaufdatum|bestelldatum|umsatz vom|datum provedeni"
        r"|fecha (de )?(la )?operacion|date (d ?|de l ?)?operation|data operac|transactiedatum",
        r"^(date|datum|fecha|data|dato|dag|day|when|created|timestamp)$|buchungs|^buchung$|booking|posted|posting",
        r"\bdate\b|datum|fecha|\bdata\b|dato\b|dag\b|valuta|wertstellung|paiva|pvm|tarih|bokfor|дата|ημερομηνια"
        r"|日|时间|일자|일시",
    ),
    "payee": (
        r"^(shop|store|website|site|domain|url|order url|seller|vendor|retailer|tienda|laden)( name| url| address)?$",
        r"merchant|payee|counter ?party( name)?$|beneficia|empfanger|begunstig|zahlungsbeteiligter$|handler|comercio"
        r"|partner ?(name|neve)|nazev protiuctu|naam|odbiorca|mott?a[gk][ae]r|modtager|recipient|saaja|kontrahent"
        r"|gavejas|esercente|commercant|estabelecimento|^(paid )?to$|получатель|交易对方|店名|利用先|가맹점",
        r"^(name|nombre|nom|nome|navn|namn|nazwa)$",
        r"description|descri[cpz]|beschreibung|omschrijving|libelle|concepto|narrati|particulars|beskriv"
        r"|verwendungszweck|описание|περιγραφη|aciklama|摘要|内容|적요",
        r"detail|memo|te[xk]st?\b|reference|mededeling|zprava|kozlemeny|reszletek|\bp?opis|tytul|causale|historico"
        r"|purpose|reason|remark|\bnotes?\b|message|communication|\blabel|title|rubrik|viesti|selite|forklaring"
        r"|paskirtis|назначение|^transa[ck]tion$",
    ),
    "amount": (
        r"^(debits?|debet|soll|af|cargo|cargos|debito|debe|uscite|addebiti|dare|ut|uttag|out|obciazenia|расход)\b"
        r"(?! (credit|haben|bij|card|in)\b)|debit amount|amount debit|withdraw|(paid|money) out|outflow|spent|belastung"
        r"|ausgang|ausgabe|^lastschrift|^expenses?$|(?<!入)出金|支払金額|引出|支出|출금",
        rf"^({_AMOUNT})( in)?( \w{{3}}| 元| 円)?$",
        r"total|gesamt|bill(ing|ed) amount|zauctovana castka|buchungsbetrag|abrechnungsbetrag",
        rf"{_AMOUNT}|price|preis|cost|\bpaid\b|value|\bsum",
    ),
    "credit": (
        r"^(credits?|kredit|haben|bij|abono|abonos|credito|haber|entrate|accrediti|avere|inn?|uznania|приход)\b"
        r"(?! (debit|card|out|ut)\b)|credit amount|amount credit|deposit|(paid|money) in\b|inflow|gutschrift"
        r"|eingang|einnahme|^(income|received)$|insattning|入金|預入|預り|收入|입금",
    ),
    "currency": (
        r"currency|\bccy\b|wahrung|divisa|moneda|moeda|devise|\bmunt|\bmena\b|deviza|waluta|valuta$|валюта|币种|通貨",
    ),
    "status": (
        r"^((order|transaction|payment|booking|buchungs) ?)?(status|state|estado|statut|stato|etat)$|статус|状态",
    ),
}
BALANCE = re.compile(r"balance|\bbal\b|saldo|solde|kontostand|guthaben|egyenleg|zustatek|bakiye|остаток|余额|残高|잔액")
# A sum in another currency than the account's, and the columns that go with it.
FOREIGN = re.compile(
    r"foreign|\borig|\blocal\b|\bfx\b|exchange|\brate\b|fremd|ursprung|auslands?|kurs|\bkoers|oorspr|puvodn|etranger"
    r"|extranjer|estera|instructed|oryginal|现地|現地"
)
# Numbers that stand beside the amount and are only a part of it, or no money at all.
BESIDE_THE_AMOUNT = re.compile(
    r"\b(fees?|charges|tax|vat|gst|tva|iva|mwst|ust|btw|tip|qty|id|no|nr|code|limit)\b|commis|comis|gebuhr|entgelt"
    r"|frais|kosten|poplatek|prowizja|avgift|gebyr|shipping|postage|delivery|versand|livraison|envio|spedizione|steuer"
    r"|discount|rabatt|cash ?back|points|reward|bonus|round ?up|quantity|anzahl|menge|number|nummer|sub ?total|\bunit"
    r"|refund|комисси|кэшбэк|手数料|服务费"
    # The part of a purchase that is paid off this month.
    r"|instal+ments?|monthly|\bdue\b|parcela|cuota|mensualite|[\d今当]月.*支払|今回"
)
INCLUSIVE = re.compile(r"\b(incl?|including|inkl|with|after)\b")
PERSONAL = re.compile(
    r"iban|\bbic\b|account|konto|rekening|card ?(member|holder|n)|e ?mail|(shipping|billing) address|inhaber|titula"
)
# What a text column says about the payee, without giving the name.
ABOUT_THE_PAYEE = re.compile(
    r"\b(cat|city|state|country|id|code|post|postcode|zip|type|phone|town|mcc|bank|blz)\b|[ck]ategor|(?<!shop )ad+res"
)
KIND = re.compile(
    r"^((transaction|trans) )?(type|typ|tipo)$|umsatzart|buchungsart|buchungstext|vorgang$|transaktionstyp"
)
# Columns that are read where a file has them, and that the user need not map.
EXTRAS = {
    "kind": KIND,
    "category": re.compile(r"[ck]ategor|^mcc$"),
    # The shop, where the money went to its payment service.
    "ultimate": re.compile(r"ultimate (creditor|payee|party|beneficiary)|uiteindelijke|abweichender (zahlungs)?empf"),
    "item": re.compile(
        r"^(items?|products?|articles?|artikel|produkt|produit|articulo|producto|articolo|prodotto)"
        r" ?(name|title|description|bezeichnung)?$|^商品(名|名称|说明)?$"
    ),
    "order": re.compile(
        r"^(order ?(id|no|nr|number)|bestell(nummer| ?nr)|(numero|n|no) (de |d )?(commande|pedido|ordine))$"
    ),
    "method": re.compile(
        r"^(payment (method|type)|paid (by|with)|zahlungs(art|methode)|betaalmethode|(mode|moyen) de paiement"
        r"|(metodo|forma) d[ei] (pago|pagamento))$"
    ),
}
KIND_OF_CARD = re.compile(r"card|karte|method|account")

OUTGOING = re.compile(
    r"d|dr|db|dbit|debit|debet|debito|s|soll|o|out|outflow|outgoing|af|cargo|withdrawal|expense|ausgang|ausgabe"
    r"|belastung|kiadas|sale|purchase|sent|gasto|uscita|addebito|depense|saida|obciazenie|расход|списание|支出|出金|출금"
)
INCOMING = re.compile(
    r"c|cr|crdt|k|credit|kredit|credito|h|haben|i|in|inflow|incoming|bij|abono|deposit|income|eingang|einnahme"
    r"|gutschrift|bevetel|refund|return|received|ingreso|entrata|accredito|recette|entrada|uznanie|приход|пополнение"
    r"|收入|入金|입금"
)
NEITHER_WAY = re.compile(r"neutral|不计收支|其他")
NOT_BOOKED = re.compile(
    r"(umsatz )?vorgemerkt|pending|processing|offen|ausstehend|pendiente|pendente|en attente|in behandeling|in sospeso"
    r"|reserv(ed|ert|erat)|scheduled|等待付款"
)
FAILED = re.compile(
    r"cancel|declin|denied|revers|revert|(?<!partially )refund|fail|void|reject|storn|abgelehnt|ruckgangig"
    r"|rechaz|anulad|annul|refus|geweigerd|отмен|关闭|失败|退款成功|全额退款"
)
SUMMARY = re.compile(r"\b((sub)?totals?|sum|summe|gesamt\w*|balance|\w*saldo|solde|kontostand)\b|合計|合计")
# The title of a table whose payments have not been made yet.
UPCOMING = re.compile(r"(?<!inkl )vorgemerkt|nachsten|pending|upcoming|scheduled|a venir|pendientes|reserv")
# Words that a card's repayment may have. Purchases have them too, so they only ever lead to a question.
REPAYMENT = re.compile(
    r"(?<!card )payment(?! to)|(auto|direct|e) ?pay|thank|balance|ausgleich|einzug|pagamento|paiement"
    r"|betaling|inbetalning"
)
# Descriptions that only money coming in has. They show which sign it carries.
INCOME = re.compile(
    r"\b(payment (received|thank)|thank you$|(autopay|automatic|online|mobile) payment thank|salary"
    r"|payroll|wages|refund|direct dep(osit)?|interest (credit|earned)|gehalt|lohn|gutschrift"
    r"|salaire|remboursement|nomina|salaris|stipendio|pagamento recebido|pago recibido|estorno|reembolso)\b"
)


@lru_cache(maxsize=4096)
def spellings(heading: str) -> tuple[str, ...]:
    """Return the ways to read a heading: "BookingDate" is two words, and "Waehrung" has an umlaut."""
    whole, spaced = plain(heading), plain(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading))
    return whole, spaced, without_umlauts(whole)


def says(pattern: re.Pattern[str] | str, heading: str) -> bool:
    return any(re.search(pattern, spelling) for spelling in spellings(heading))


@lru_cache(maxsize=4096)
def rank(role: str, heading: str) -> int | None:
    """How well a heading suits a role, from 0 for the best; None if it does not."""
    return next((rank for rank, words in enumerate(HEADINGS[role]) if says(words, heading)), None)


def is_incoming(mark: str) -> bool | None:
    """Return whether a debit or credit mark says that money came in, or None if the cell is no such mark."""
    if mark == "+" or INCOMING.fullmatch(plain(mark)):
        return True
    return False if mark == "-" or OUTGOING.fullmatch(plain(mark)) else None
