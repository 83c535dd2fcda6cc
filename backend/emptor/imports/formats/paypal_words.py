"""PayPal's headings, statuses and kinds of transaction in its main languages. Patterns apply to folded text."""

import re

# English, German, Spanish, French, Italian, Dutch, Portuguese and Polish.
_SPELLINGS = {
    "date": "Date|Datum|Fecha|Data",
    "time": "Time|Uhrzeit|Zeit|Hora|Heure|Orario|Ora|Tijd|Godzina",
    "zone": "Time Zone|Zeitzone|Zona horaria|Fuseau horaire|Fuso orario|Tijdzone|Fuso horário|Strefa czasowa",
    "name": "Name|Nombre|Nom|Nome|Naam|Nazwa|Imię i nazwisko (nazwa)",
    "type": "Type|Typ|Art|Tipo|Description|Beschreibung|Descripción|Descrizione|Omschrijving|Descrição|Opis",
    "status": "Status|Estado|État|Stato",
    "currency": "Currency|Währung|Divisa|Moneda|Devise|Valuta|Moeda|Waluta",
    "gross": "Gross|Brutto|Bruto|Brut|Avant commission|Lordo|Amount|Betrag|Importe|Montant|Importo|Bedrag|Valor|Kwota",
    "fee": "Fee|Gebühr|Entgelt|Comisión|Tarifa|Frais|Commission|Tariffa|Kosten|Taxa|Opłata",
    "net": "Net|Netto|Neto|Líquido",
    "balance": "Balance|Guthaben|Saldo|Solde",
    "to": "To Email Address|Empfänger E-Mail-Adresse|An E-Mail-Adresse|Correo electrónico del destinatario"
    "|À l'adresse email|Adresse email du destinataire|Indirizzo email destinatario|Naar e-mailadres"
    "|Para o endereço de e-mail|Na adres e-mail",
    "from": "From Email Address|Absender E-Mail-Adresse|Correo electrónico del remitente|De l'adresse email"
    "|Adresse email de l'expéditeur|Indirizzo email mittente|Van e-mailadres|Do endereço de e-mail|Z adresu e-mail",
    "id": "Transaction ID|Transaktionscode|Id. de transacción|Numéro de transaction|N° de transaction"
    "|Codice transazione|Transactiereferentie|ID da transação|Numer transakcji",
    "reference": "Reference Txn ID|Zugehöriger Transaktionscode|Id. de referencia de trans."
    "|Numéro de la transaction de référence|Numéro de transaction de référence|Codice transazione di riferimento",
    "item": "Item Title|Artikelbezeichnung|Nombre del artículo|Título del artículo|Titre de l'objet|Titolo oggetto"
    "|Título do item|Nazwa przedmiotu",
    "impact": "Balance Impact|Auswirkung auf Guthaben|Repercusiones en el saldo|Impact sur le solde|Impatto sul saldo"
    "|Effect op saldo|Impacto no saldo|Wpływ na saldo",
}
HEADINGS = {field: spellings.split("|") for field, spellings in _SPELLINGS.items()}

COMPLETED = re.compile(
    r"|completed|cleared|paid|partially refunded|abgeschlossen|teilweise \w+|completad[oa]|\w+ parcialmente"
    r"|termine|effectue|\w+ partiellement|partiellement \w+|completat[oa]|\w+ parzialmente|voltooid|gedeeltelijk \w+"
    r"|concluid[oa]|zakonczon[aoe]"
)
REFUND = "refund or reversal"
HOLD = "hold or authorisation"
# Transaction types that move money out without buying anything.
OTHER_TYPES = {
    "currency conversion": r"conversion|umrechnung|omrekening|conversao|przeliczenie",
    HOLD: r"\bhold\b|authori[sz]ation|^order$|einbehalt|autorisierung|retencion|autori[sz]+a[ctz]|suspension|blocco"
    r"|vastgehouden|retencao|blokada|autoryzacja|^(commande|ordine)$",
    REFUND: r"refund|reversal|chargeback|ruckzahlung|ruckbuchung|erstattung|reembolso|devolucion|remboursement"
    r"|annulation|rimborso|storno|terugbetaling|terugboeking|zwrot",
    "moved to or from a bank or card": r"withdraw|deposit|transfer|buyer credit|^(allgemeine|von nutzer \w+) abbuchung"
    r"|gutschrift|uberweisung|retirada|retiro|retrait|virement|prelievo|bonifico|trasferimento|opname|storting|saque",
    "donation": r"donation|spende|donativo|donacion|\bdon\b|donazione|donatie|doacao|darowizna",
    "fee": r"\bfee\b|gebuhr|comision|tarif+a|\bfrais\b|commission|\bkosten\b",
}
BETWEEN_PEOPLE = re.compile(
    r"(general|mobile|personal) payment|ebay|friend|(allgemeine |handy|personliche )zahlung"
    r"|pago (general|.*movil|personal)|paiement (standard|.*mobile|personnel)"
    r"|pagamento (generico|.*cellulare|geral|.*celular)|(algemene|mobiele) betaling"
)
