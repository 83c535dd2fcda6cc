// What shops write, as patterns over lower-case text with plain apostrophes and single spaces (see `plainText`).
// Orders are read in English, German, French and Spanish; buttons and addresses in more languages.
/* global onDemand */
/* exported wording, ADDRESS_WORDS */

/** @param {RegExp[]} patterns One for each language. */
function anyPattern(...patterns) {
  return new RegExp(patterns.map((pattern) => pattern.source).join("|"));
}

const wording = onDemand(() => ({
  orderLanguages: ["en", "de", "fr", "es"],

  price:
    /(?:[$€£¥￥₹₩₺₽₪₴฿]|\b(?:usd|eur|gbp|chf|cad|aud|nzd|sek|nok|dkk|pln|czk|huf|ron|jpy|inr|mxn|brl|aed|kr|fr|rs)\.?) ?\d|\d(?:[.,][-–])? ?(?:[$€£円元₺₽₴₫]|zł|kč|лв|(?:usd|eur|gbp|chf|cad|aud|sek|nok|dkk|pln|czk|huf|ron|kr|ft|lei|tl)\b)/,

  buy: anyPattern(
    /\badd (?:item |\d+ )?to (?:my |your )?(?:shopping )?(?:cart|bag|basket|trolley)|^(?:buy (?:it )?now|quick (?:add|buy|shop)|pre-?order)/,
    /in den (?:warenkorb|einkaufswagen|korb)|zum warenkorb hinzu|^(?:jetzt|sofort)[ -]kaufen/,
    /ajouter au panier|^acheter(?: maintenant)?$/,
    /(?:añadir|agregar) al? (?:la )?(?:carrito|carro|cesta|bolsa)|^comprar(?: ahora| ya| agora)?$/,
    /aggiungi al carrello|adicionar (?:ao carrinho|à sacola)|in (?:mijn )?winkel(?:wagen|mand)|aan winkelwagen/,
    /do koszyka|do košíku|do košíka|kosárba|în coș|i (?:varukorg|kundvagn|kurv|handlekurv)|ostoskoriin|sepete ekle/,
    /в корзину|[ву] кошик|в количката|στο καλάθι|カートに(?:入れる|追加)|加入购物车|加入購物車|장바구니 담기/,
  ),

  cart: /^(?:(?:view|open|your|my|show|mein|ihr|zum|mon|mi) )?(?:shopping |mini ?)?(?:cart|bag|basket|trolley|warenkorb|panier|carrito|cesta|carrello|carrinho|winkelwagen|winkelmand|koszyk|košík|varukorg|корзина|カート)(?![a-z])/,

  sorting:
    /\b(?:price|preis|prix|precio|prezzo|prijs|cena)\b.{0,6}(?:low|high|asc|desc|(?:auf|ab)steigend|(?:dé)?croissant|m[ae][yn]or|(?:de)?crescente|oplopend)/,

  pay: anyPattern(
    /^(?:place|submit|complete|confirm) (?:your |my |the )?(?:order|purchase|payment)|^(?:confirm|order) (?:and|&) pay|^pay(?: now| securely| ?[$€£\d].*)?$/,
    /(?:zahlungs|kosten)pflichtig|^(?:jetzt )?bezahlen$|^(?:bestellung|kauf) (?:abschließen|abschicken|absenden|bestätigen)/,
    /obligation de paiement|^payer(?: maintenant| \d.*)?$|^(?:confirmer|valider) (?:la |ma |le )?(?:commande|paiement)/,
    /^pagar(?: ahora| \d.*)?$|^(?:realizar|confirmar) (?:el |la )?(?:pedido|compra|pago)|obligación de pago/,
  ),

  checkoutTitle:
    /^(?:secure )?(?:check ?out|kasse|bestellung prüfen|paiement|finalizar (?:la )?compra)(?: ?[-–|:·].*)?$/,

  thanks: anyPattern(
    /thank(?:s| you)[^.!?]{0,30} for (?:your|the|placing (?:your|an)) (?:order|purchase|payment)|thank(?:s| you) for ordering/,
    /\border(?: \S*\d\S*)? (?:is|was|has been) (?:now |successfully )?(?:confirmed|received|placed|completed?|processed|successful)/,
    /we(?:'ve| have)? (?:received|got) your order|payment (?:was )?successful/,
    /dank[^.!?]{0,30} für (?:ihre|deine|eure)n? (?:bestellung|einkauf|kauf|auftrag|zahlung)|haben (?:ihre|deine) bestellung[^.!?]{0,20} erhalten/,
    /bestellung(?: \S*\d\S*)? (?:ist|wurde|war) (?:bei uns |erfolgreich )*(?:eingegangen|bestätigt|aufgegeben|abgeschlossen|erfolgreich)|zahlung (?:war )?erfolgreich/,
    /(?:merci|remercions)[^.!?]{0,30} (?:pour|de) votre (?:commande|achat)|avons (?:bien )?reçu votre commande|paiement (?:réussi|accepté)/,
    /commande(?: \S*\d\S*)? (?:est|a (?:bien )?été) (?:bien )?(?:confirmée|reçue|validée|enregistrée|passée|prise en compte)/,
    /gracias[^.!?]{0,30} por (?:tu|su) (?:pedido|compra|orden)|hemos recibido (?:tu|su) pedido|pago (?:realizado|completado|exitoso)/,
    /pedido(?: \S*\d\S*)? (?:está|ha sido|se ha|fue) (?:confirmado|recibido|realizado|completado|procesado)/,
  ),

  /** Counts only as a heading: the row of steps above a checkout has the same words. */
  thanksHeading:
    /^¡?(?:order (?:confirm(?:ed|ation)|received|placed|complete)|bestellbestätigung|bestellung (?:bestätigt|erhalten|eingegangen|abgeschlossen|erfolgreich)|commande (?:confirmée|reçue|validée)|confirmation de (?:la )?commande|pedido (?:confirmado|recibido|realizado)|confirmación del? pedido)/,

  /** Counts only beside an order number. */
  bareThanks: /^¡?(?:thank you|thanks|(?:vielen|herzlichen) dank|danke|merci|(?:muchas )?gracias)\b/,

  failure: anyPattern(
    /\b(?:payment|transaction|order|card)(?: \S*\d\S*)? (?:has |was |is |has been )?(?:failed|declined|cancell?ed|refused|rejected|refunded|unsuccessful|incomplete|expired)/,
    /\b(?:payment|transaction|order) (?:could not|couldn't|cannot|can't|was not|wasn't|has not|did not|didn't|not) (?:be |been )?(?:processed|completed?|placed|successful|authori[sz]ed|go through)/,
    /(?:unable to|could not|couldn't|not able to|problem|error|issue|trouble)[^.!?]{0,25} (?:process|complet|authori[sz]|confirm|verify|with)\w* (?:your|the|this) payment|declined your|status:? (?:cancell?ed|refunded|failed)|(?:^|was )cancell?ed\.?$/,
    /(?:zahlung|transaktion|bestellung|karte)[^.!?]{0,30} (?:fehlgeschlagen|abgelehnt|abgebrochen|storniert|(?:rück|zurück)?erstattet|unvollständig|nicht erfolgreich)(?! werden)|(?:zahlung|bestellung) konnte (?:leider )?nicht/,
    /(?:paiement|transaction|commande|carte)[^.!?]{0,25}(?<!être) (?:échoué|refusé|annulé|remboursé|rejeté|incomplète|pas abouti|pas pu)|échec d[ue] (?:paiement|la transaction)/,
    /(?:pago|transacción|pedido|tarjeta)[^.!?]{0,25}(?<!ser) (?:fallid|fallado|rechazad|denegad|cancelad|reembolsad|incompleto)|no (?:se ha podido|se pudo|hemos podido|pudimos) (?:procesar|completar|realizar)|error en el pago/,
  ),

  unpaid: anyPattern(
    /(?:awaiting|pending|waiting for) (?:your )?payment|payment (?:is )?(?:still )?(?:pending|being (?:processed|verified))|processing your payment|not (?:yet )?(?:been )?paid|\bunpaid/,
    /zahlung (?:ist )?(?:noch )?(?:ausstehend|steht (?:noch )?aus|wird (?:geprüft|bearbeitet))|warten auf (?:ihre |deine |die )?zahlung|noch nicht bezahlt/,
    /en attente d[eu] (?:paiement|règlement)|paiement (?:est )?en (?:attente|cours)/,
    /order is (?:still )?pending|pending approval|processed by our system|(?:process|(?:be|ver)arbeit|traitement|proces[oa])[^.!?]{0,40} minut/,
    /pendiente de pago|pago (?:está )?pendiente|(?:espera del?|esperando el) pago/,
  ),

  /** An order that has already moved on is an old one, unless it is a download. */
  fulfilled:
    /\border(?: \S*\d\S*)? (?:was|has been|has) (?:shipped|delivered|dispatched|fulfilled)|bestellung wurde (?:versandt|versendet|zugestellt|geliefert)|commande a été (?:expédiée|livrée)|pedido (?:ha sido|fue) (?:enviado|entregado)/,

  /** A sentence with one of these tells what might happen, not what did. */
  condition:
    /\b(?:if|once|when|after|until|unless|in case|should|as soon as|will be|wenn|falls|sobald|nachdem|sollte|si|une fois|dès que|lorsque|en cas|sera|cuando|una vez|en cuanto|en caso|será)(?![a-z])|\?$/,

  /** The same, from the statement on: "order is cancelled if we get no payment". */
  proviso: /^\S+ (?:is \S+ (?:if|unless)|wird [^,]+, (?:wenn|falls|sofern)) /,

  numberLabel: anyPattern(
    /\b(?:order|confirmation) ?(?:number|no\b\.?|id\b|reference|ref\b\.?|#)|\border(?=:? [a-z]{0,4}-?\d{4})/,
    /(?:bestell|auftrags|bestätigungs)-?(?:nummer|nr\b\.?)|bestellung (?:nr\b\.?|#)/,
    /(?:numéro|n[°º]|référence) de (?:la |votre )?(?:commande|confirmation)|commande (?:n[°ºo]|#)/,
    /(?:número|n\.?[°º]|referencia) de(?:l| tu| su)? (?:pedido|orden|confirmación)|pedido (?:n\.?[°ºo]|#)/,
  ),

  dateLabel:
    /^(?:date|datum|fecha) ?:|\b(?:order date|date (?:of order|ordered)|order(?:ed| placed| was placed)(?: on)?|placed on|bestelldatum|bestellt am|aufgegeben am|bestellung vom|date de (?:la )?commande|commande (?:passée|effectuée) le|fecha del? pedido|realizado el)\b/,

  grandTotal:
    /^(?:(?:order|grand) total|total (?:to pay|paid|due|charged|amount|ttc|à payer|payé|a pagar|del pedido|de la commande)|amount (?:paid|due|charged)|gesamt(?:summe|betrag|preis)|(?:end|rechnungs)(?:summe|betrag)|zu zahlen(?:der betrag)?|montant (?:total|payé)|importe total)(?![a-z])/,
  total: /^(?:(?:your |estimated )?total|gesamt|summe|totale|totaal)(?![a-z])/,
  partialTotal:
    /\b(?:before|excl|exkl|ohne|netto|hors|ht|sin|sav(?:ings?|ed)|discounts?|rabatt|remise|descuento|items?|artikel|articles?|produits|productos)\b|^\S+ (?:tax|vat|mwst|tva|iva|shipping|versand|livraison|envío)/,
  includedTax: /\b(?:incl(?:\.|ud\w+|uye|uido)?|inkl(?:\.|usive)?|enthält|davon|dont)(?![a-z])/,

  soldBy:
    /(?:sold by|^seller|verkauf(?:t)? (?:durch|von)|^verkäufer|vendu par|^vendeur|vendido por|^vendedor) ?:? ?(.*)/,
}));

/** Patterns over the lower-case path and query. */
const ADDRESS_WORDS = {
  cart: /(?:^|[/=])(?:(?:my|view|shopping|co)[-_]?)?(?:cart|basket|bag|trolley|warenkorb|panier|carrito|cesta|carrello|carrinho|winkelwagen|winkelmand(?:je)?|koszyk|kosik|kosar|varukorg|kurv|ostoskori|sepet)(?:-show|\/view|\/index)?(?:\.[a-z]{2,4})?\/?(?:$|[?#&])/,
  product:
    /\/(?:products?|produkte?|produits?|productos?|prodott[oi]|produtos?|collections|product-(?:page|category)|p|dp|ip|itm|item)\/[^/]|-p-?\d{4,}|[?&]products?_id=/,
  service:
    /shipping|delivery|returns|refund|versand|widerruf|retoure|livraison|retours|\/cgv|envios?\b|devoluciones|spedizion|verzend|dostawa|doprava/,
  checkout:
    /check-?outs?(?![a-z])|chkout|\/(?:kasse|kassa|bestell(?:en|ung|vorgang)|commande|paiement|caisse|finalizar-compra|pago|pedido|cassa|afrekenen|zamowienie|objednavka|payment|order)(?![a-z])/,
  confirmation:
    /thank|success|confirmation|confirmed|complete|received|receipt|finish|danke|bestaetigung|bestatigung|erhalten|erfolg|merci|succes|gracias|confirmacion|recibido|exito/,
  failure:
    /[/_=-](?:fail(?:ed|ure)?|declined|cancel(?:l?ed)?|refused|error|abbruch|fehler|fehlgeschlagen|echec|annule|fallido|cancelado)(?:$|[/?&.])|[?&](?:success|paid)=(?:false|0)|[?&](?:cancel(?:l?ed)?|(?:payment_?)?failed|cancel_order)=(?:true|1)|redirect_status=(?:failed|requires_payment_method)/,
  /** With `confirmation`, this covers the addresses of every platform's checkout and confirmation. */
  ordering: /check-?out|order|id_cart=|cosummary/,
  paid: /[?&](?:redirect_status=succeeded|session_id=cs_)/,
  archive:
    /\/(?:my-?)?account|\/(?:mein-?)?konto|\/(?:mon-)?compte|\/(?:mi-)?cuenta|\/(?:wp-)?admin|\/orders\/|order[-_/]?(?:history|details?|status|tracking|view)|view-?order|\/track|invoice|\/purchases/,
};
