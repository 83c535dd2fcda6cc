"""The words that banks and payment services put around a payee's name. Patterns apply to folded text unless marked."""

import re


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


BALANCE = re.compile(
    r"((opening|closing|beginning|starting|ending|previous|available|ledger|current|final|statement) balance"
    r"|balance (brought|carried|forward|as of|[bc] f)|(brought|carried) forward"
    r"|(anfangs|end|schluss|begin|eind|tages)saldo|((alter|neuer) )?(kontostand|saldo)|(ancien |nouveau )?solde"
    r"|saldovortrag)\b"
)
NOT_SHOPPING = {
    # Austrians pay in shops with their "Bankomat" card, too.
    "cash withdrawal": re.compile(
        r"\b(atmd?(\d\w*)?|cash (withdrawal|advance|machine)|(?<!zahlung )bankomat(?! ?(karte|kass|zahlung))"
        r"|geldautomat|bargeld(?!los)\w*|barauszahlung|cajero|retrait|geldmaat|prelievo|kontantuttag|^lnk)\b"
    ),
    "bank charge, interest or tax": re.compile(
        r"\b((conversion|transaction|account|monthly|annual|overdraft|late|service|sterling|bank) (fee|charge)s?"
        r"|interest (charged?|paid|payment)|pos chg|kontofue?hrung\w*|(buchungs|karten)entgelt|(soll|haben)zinsen"
        r"|kapitalertrags?steuer|rechnungsabschluss|frais bancaires|(transfer|payment) commission)\b"
        r"|^(entgelt\w*|comision|interest$|fee$|abschluss$)"
    ),
    "total or balance": re.compile(f"^{BALANCE.pattern}"),
    "moved between your own accounts": re.compile(
        r"\b(transfer|xfer) (to |from )?(my )?(savings|checking|chk|sav|share)\b|^(umbuchung|ubertrag)"
        r"|^credit card payment$|^payment to .* card ending|\b(crcardpmt|kreditkartenabrechnung)\b"
        r"|\b(american express|amex|discover|capital one|barclaycard|credit (card|crd)) (ach pmt|e ?pay|auto ?pay)"
        r"|^payment (received|thank)|^to (\w{3} )?(savings|pocket|vault)"
    ),
}
# What stands before the name. Applies to the text as written.
LEADING = "|".join(
    (
        r"(visa |mastercard |debit |credit |check ?)*card (payment|purchase|transaction)( with pin)?|checkcard",
        r"visa([ -]debit| purchase)?|(debit|pos|online|recurring|contactless|interac|eftpos) (purchase|payment|debit)",
        r"purchase|payment|(pre-?)?authori[sz]ed|recurring|pos|eftpos|point of sale|contactless|debit( card)?|dbt crd",
        r"withdrawal|ach( debit| withdrawal)?|vd[pc]|online$|(apple|google) pay|aplpay|nets debit-consumer|issued by",
        r"zelle|direct debit|standing order|faster payment|bill payment|(bank |online )?transfer|sepa( dd)?|dd",
        r"(internet|online|sepa|echtzeit)?[- ]?(ü|ue|u|\W{1,2})berweisung|(basis|folge)?lastschrift|kartenzahlung",
        r"(be)?zahlung( bankomat| karte)?|mc(?=/)|girocard|debitk|einkauf|belastung|twint|um(?= \d)|dauerauftrag",
        r"compra( con)?( tarjeta)?|pago( con tarjeta| movil)?|recibo|paiement( par)?( carte| cb)?|achat( cb)?|cb",
        r"(facture )?carte(?= ?(du )?[x\d])( du)?|prlv|pr[eé]l[eè]vement|pagamento( pos)?",
        r"betaalautomaat|betaalpas|bea|ideal",
        r"(visa/)?dankort(-nota|-køb)?|kortk[öo]p|varekj[øo]p|korttiosto",
        r"p[łl]atno[śs][ćc] kart[ąa]|platba kartou",
        r"[a-z]{2} +k\d|x{2,}\d*",
        # Lower-case words that lead on from the above to a dash or a colon: "Compra no débito - Decathlon".
        r"(?<=\w)(?! (to|at) )(?-i:( [a-zà-ÿ]+){1,3}(?=( -|:) [A-ZÀ-Þ]))",
    )
)
# A label before the payee's name, and the labels that follow it. They apply to the text as written.
PARTY_LABEL = re.compile(
    r"\b(auftraggeber|(zahlungs)?empf(ä|ae|a)nger|naam|name|payee|merchant|beneficiary|b[eé]n[eé]ficiaire) ?: *|/NAME/",
    re.IGNORECASE,
)
NEXT_LABEL = re.compile(r"(Kto/IBAN|Buchungstext|\b[^\W\d]+) ?:(?!//)")
PREPOSITIONS = _set("to at on from an bei en")
AFTER_A_NAME = _set("dankt sagt danke ref reference iban bic mandat card cb cd karte filiale fil on")
STREET = re.compile(r".(strasse|gasse|allee|straat)$")
LEGAL_FORMS = _set(
    "ab ag aps bv co corp corporation gbr gmbh inc kg limited llc llp ltd nv ohg oy plc pte pty sa sarl sas se sl "
    "spa srl sro ug"
)
# What a large firm's descriptions add to its name.
COMPANY_WORDS = _set(
    "store stores whse supercenter superstore superstores mktp mktplace mktplaces marketplace online direct retail com "
    "www payments payment bill billing subscription subscr membership premium prime digital app international intl "
    "europe eu uk gb de us usa deutschland osterreich schweiz nederland espana italia sverige danmark norge polska "
    "fuel oil petrol station tankstelle technologies"
)
# A chain adds these too, but so does the shop on the corner.
TRADE_WORDS = _set(
    "shop wholesale supermarket supermarkets market markt convenience express extra local web services service pay "
    "order global gas pharmacy restaurant restaurants coffee pizza hotel hotels outlet systems group and "
    "apotheke apotheek farmacia pharmacie"
)
# Businesses that are paid on the spot.
LOCAL_TRADES = _set(
    "bar bistro brasserie cafe caffe cafeteria canteen deli diner eiscafe gasthaus gasthof gelateria grill imbiss "
    "kantine kebab mensa osteria pizzeria pub restaurant restaurante ristorante sushi taqueria tavern taverna "
    "trattoria wirtshaus bakery backerei baeckerei bakkerij boulangerie padaria panaderia butcher butchers boucherie "
    "metzgerei kiosk newsagent newsagents tabac trafik supermarket supermarkt supermarche supermercado supermercato "
    "fuel gasolinera petrol tankstation tankstelle carwash parking parkhaus parkeren taxi cinema kino hostel hotel "
    "motel barber barbers coiffeur friseur kapper peluqueria dental dentist zahnarzt clinic cleaners pizza"
)
# The last word of a card's description: a state, a province or a country.
_STATES = (
    "AL AK AZ AR CA CT DC DE FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR PA "
    "RI SC SD TN TX UT VT VA WA WV WI WY CO USA"
)
_ABROAD = {
    "CA": "BC ON QC MB NS NB CAN",
    "AU": "NSW VIC QLD AUS",
    "GB": "UK GBR",
    "DE": "DE DEU",
    "AT": "AUT",
    "CH": "CHE",
    "FR": "FRA",
    "NL": "NLD",
    "IE": "IRL",
    "ES": "ESP",
    "IT": "ITA",
    "LU": "LUX",
    "SE": "SWE",
    "SG": "SGP",
    "NZ": "NZL",
}
REGIONS = (
    {code: code for code in _set("AT AU BE CH CZ DK ES FI FR GB GR HK IE IT JP LU NL NO NZ PL PT SG US")}
    | dict.fromkeys(_STATES.split(), "US")
    | {code: country for country, codes in _ABROAD.items() for code in codes.split()}
)

# German banks end a card's description with //Town/DE. PayPal words its debits in the payer's language.
COUNTRY_AFTER_TOWN = re.compile(r"//[^/]{2,30}/([A-Z]{2})\b")
COUNTRY_BY_WORDING = {"ihreinkaufbei": "DE", "votreachatchez": "FR"}

_SERVICES = (
    "paypal|klarna|stripe|adyen|mollie|sumup|zettle|izettle|payone|worldpay|payu|afterpay|clearpay|riverty|unzer|paddle"
    "|buckaroo|multisafepay|ratepay|concardis|nexi|trustly|gocardless|2checkout|fastspring|cleverbridge|xsolla|venmo"
)
PAYMENT_SERVICES = re.compile(rf"(stichting )?({_SERVICES})( (europe|bank|payments|ab|inst|pte|uk|inc|ltd)\b|$)")
# The shop's name follows. These apply to the text as written, in which a bank may have broken a word at a line's end.
PURCHASE_AT = re.compile(
    "|".join(rf"\b{' ?'.join(words)}\s*" for words in ("ihreinkaufbei", "yourpurchaseat", "votreachatchez")),
    re.IGNORECASE,
)
PAYPAL_NUMBER = re.compile(r"\bPP\.\d+\.PP[ /]*\.\s*", re.IGNORECASE)
AFTER_PAYMENT_SERVICE = re.compile(
    rf"\b({_SERVICES}|paddle\.net|pp|sq|sp|iz|ztl|tst|crv|ccv)[ _]*\*\s*|^(sp|sq|paypal(?= +\w+ com\b)) ", re.IGNORECASE
)
SHORT_STAR = re.compile(r"(?<![^\s*])([A-Za-z]{2,3})[ _]*\* *(?=[^\W\d_]{2})")
"""Two or three letters and a star, which is most likely a payment service that the list above lacks."""

# The endings that mark an address inside other text. Rarer ones would turn "Kd.Nr" and "Co.KG" into shops.
ENDINGS = (
    "com|net|org|eu|biz|info|shop|store|io|co|at|be|ca|ch|cz|de|dk|es|fi|fr|gr|hu|ie|in|it|jp|lt|lv|nl|no|pl|pt|ro|ru"
    "|se|sk|tv|uk|example"
)
# These count too when the address fills its cell. "Mr.Pizza" and "jo.bloggs" are asked about.
RARER_ENDINGS = "(?-i:[a-z]{2})|xn--[a-z0-9-]+|online|site|xyz|top|club|vip|app|boutique|market|shopping|test"
BILLING_DOMAINS = {"amzn.com": "amazon.com", "amzn.co.uk": "amazon.co.uk", "steamgames.com": "steampowered.com"}
BILLING_NAMES = {"amzn": "Amazon", "amz": "Amazon", "amznmktplace": "Amazon", "msft": "Microsoft", "facebk": "Facebook"}
# Big sellers whose address cannot be told from the name on a statement, by that name's key.
BILLED_AS = {
    key: shop
    for shop, keys in {
        "steampowered.com": "steam steamgames steampurchase valve",
        "apple.com": "itunes applestore appleservices",
        "walmart.com": "wmsupercenter",
        "wholefoodsmarket.com": "wholefds",
        "playstation.com": "playstationnetwork sonyinteractive sonyinteractiveentertainment",
        "disneyplus.com": "disneyplus",
        "hm.com": "hm hennesmauritz",
        "amazon.com": "amazonwebservices",
        "google.com": "google",
        "adobe.com": "adobecreative adobesystems adobeacrobat adobeacropro",
        "uber.com": "ubertrip",
        "facebook.com": "facebook metaplatforms",
    }.items()
    for key in keys.split()
}
# Known to everybody, so they are matched before any list of much-visited sites has been fetched.
HOUSEHOLD_SERVICES = _set(
    "adobe.com airbnb.com audible.com deliveroo.co.uk doordash.com dropbox.com google.com lyft.com microsoft.com "
    "netflix.com spotify.com uber.com ubereats.com"
)

# Mail providers and payment services under any ending, then those whose name is a shop's under another.
NO_SHOP_LABELS = re.compile(
    r"gmail|googlemail|outlook|hotmail|live|msn|yahoo|ymail|rocketmail|aol|gmx|icloud|proton|protonmail|yandex|mail"
    rf"|email|fastmail|posteo|tutanota|zoho|{_SERVICES}|shopify|squareup|gosq|toasttab|fsprg|digitalriver|mycommerce"
    r"|bluesnap|ccbill|lemonsqueezy|lemsqzy|payproglobal|zellepay|affirm|sezzle|tinyurl|msbill"
)
# Link shorteners, and the hosts of payment and help pages.
LINK_HOSTS = _set(
    "lnkd.in bit.ly t.co g.co goo.gl fb.me fb.com m.me wa.me t.me ow.ly is.gd cutt.ly rb.gy rebrand.ly linktr.ee db.tt "
    "amzn.to amzn.eu a.co adbl.co apple.co spoti.fi aka.ms adobe.ly cash.app square.site square.link checkout.com "
    "clover.com link.com shop.app authorize.net pay.nl intuit.me wise.com revolut.com"
)
MAIL_DOMAINS = _set(
    "me.com mac.com pm.me hey.com tuta.io mailbox.org web.de t-online.de freenet.de arcor.de online.de aon.at "
    "chello.at bluewin.ch orange.fr wanadoo.fr free.fr sfr.fr laposte.net libero.it virgilio.it alice.it tiscali.it "
    "telefonica.net terra.es ono.com sapo.pt ziggo.nl kpnmail.nl xs4all.nl telenet.be skynet.be seznam.cz centrum.cz "
    "wp.pl o2.pl onet.pl interia.pl freemail.hu btinternet.com sky.com talktalk.net virginmedia.com ntlworld.com "
    "eircom.net comcast.net verizon.net att.net sbcglobal.net bellsouth.net cox.net charter.net earthlink.net "
    "shaw.ca rogers.com sympatico.ca bigpond.com optusnet.com.au qq.com foxmail.com 163.com 126.com yeah.net "
    "sina.com sohu.com aliyun.com naver.com daum.net hanmail.net rediffmail.com uol.com.br bol.com.br inbox.ru "
    "bk.ru list.ru rambler.ru ukr.net"
)
