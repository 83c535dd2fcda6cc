"""The words that only mails need, by language. They are patterns over lower-case text, like the extension's.

topic       Stems of which any mail about an order has one. A mail that has none is not read in this language.
thanks, numberLabel, paymentLabel, grandTotal
            More of the extension's words of these kinds, which a web page does not use.
shipped, delivered, cancelled, refunded
            What became of an order.
refundLabel What stands before the sum that came back.
notAnOrder  A subject of a mail that can hold items and a total, or an order's number, without confirming an order.
sale        The subject of the seller's copy of an order. Some shops send it to the buyer too.
payment     A subject that speaks of a payment, which may be for an order or for a credit card's balance.
invoice     A bill, which may be for an order or for the electricity.
paid        A payment service says that the user paid.
merchant    What a payment service writes above the name of whoever was paid.
"""

TABLES: dict[str, dict[str, str]] = {
    "en": {
        "topic": r"order|purchase|receipt|pay|paid|package|parcel|refund|deliver|shipped|dispatch|cart|basket|invoice",
        "thanks": r"thank(?:s| you) for (?:your (?:\S+ ){1,3}(?:order|purchase)|shopping)"
        r"|confirm(?:ation of|s)? (?:your )?order"
        r"|order (?:confirmation|receipt|acknowledge?ment)|\border \S*\d\S* (?:confirmed|received)|booking confirm"
        r"|^ordered:|^(?:your )?receipt (?:from|for)\b",
        "numberLabel": r"\byour order(?=:? #?[a-z]{0,4}-?\d{3})|\border: ?#|^order ?:|\border code"
        r"|\bbooking (?:reference|number)|\breceipt (?:#|number)",
        "shipped": r"(?:^|(?:has|have|was|were|been|'ve|we|just|order|items?|package|\d) )"
        r"(?:shipped|d[ie]spatched)\b(?! (?:to|by|from|within|in)\b)|(?:is|are) on (?:its|the|their) way"
        r"|out for delivery|(?:shipping|shipment|dispatch) (?:confirmation|notification)|delivery update"
        r"|ready (?:for|to) (?:pick ?up|collect)|(?:package|parcel)[^.!?]{0,30} (?:arriv|delivered today)",
        "delivered": r"^delivered\b(?! (?:to|by|in|within)\b)|(?:has|have) (?:been (?:successfully )?delivered|arrived)"
        r"|(?:was|were|order|package|parcel) delivered",
        "cancelled": r"(?:order|item|purchase)s?\b[^.!?]{0,60} (?:been|was|were|is) (?:successfully )?cancell?ed"
        r"|order (?:\S*\d\S* )?cancell?(?:ed|ation)\b(?! polic)|^cancell?ed\b|cancell?ation of"
        r"|(?:we|'ve|have) cancell?ed",
        "refunded": r"(?:been|was|is|order|we|'ve|have|has) (?:partially |fully )?refunded|^(?:your |partial )?refund\b"
        r"(?! polic| and| &)|refund (?:confirmation|notification|issued|processed|from)"
        r"|refund[^.!?]{0,40} (?:has been|was|is) (?:issued|processed|on its way)"
        r"|(?:issued|sent you) (?:a|your) (?:\w+ )?refund",
        "notAnOrder": r"\b(?:your|shopping) (?:cart|basket|bag)\b|wish ?list|\bdelay|left (?:something|behind)"
        r"|forg[eo]t|(?:complete|finish) your"
        r"|\breview\b|\brate\b|feedback|how (?:was|did)|\bquot(?:e|ation)\b|\breturn\b|\bstatement\b",
        "sale": r"new (?:customer )?order|you (?:made a sale|sold)|placed by",
        "payment": r"\bpayment|autopay",
        "refundLabel": r"refund",
        "invoice": r"\binvoice|\bbill\b",
        "paid": r"you(?:'ve| have)? (?:successfully )?(?:sent|authori[sz]ed|paid|made|submitted)"
        r"|receipt for your (?:paypal )?payment|thanks for paying|your (?:order|purchase) (?:at|from|with)",
        "paymentLabel": r"^selected payment method|charged to",
        "merchant": r"merchant|seller|payment to|paid to|store",
    },
    "de": {
        "topic": r"bestell|auftrag|zahlung|kauf|paket|sendung|erstatt|warenkorb|rechnung|zugestellt",
        "thanks": r"(?:auftrags|bestell|eingangs)bestätigung|bestätigung (?:ihrer|deiner|der) bestellung"
        r"|bestellung \S*\d\S* bestätigt|^bestellt:"
        r"|haben (?:ihre|deine) bestellung[^.!?]{0,90} erhalten",
        "numberLabel": r"^bestellung ?:|bestell-?code|\(nummer|\bbestellung(?=:? #?[a-z]{0,4}-?\d{3})",
        "shipped": r"(?:wurden?|ist|haben)[^.!?]{0,60} (?:versandt|versendet|verschickt|unterwegs|auf dem weg)"
        r"|versand(?:bestätigung|benachrichtigung)|^(?:versandt|versendet)\b|in zustellung|abholbereit",
        "delivered": r"(?:wurden?|ist)[^.!?]{0,40} (?:zugestellt|geliefert|angekommen)|^(?:zugestellt|geliefert)\b",
        "cancelled": r"\bstorniert\b(?! werden)|stornierung(?:sbestätigung| ihrer| deiner| der)",
        "refunded": r"erstattet\b(?! w[ei]rd)|^(?:ihre |deine )?(?:rück)?(?:erstattung|gutschrift)|rückzahlung",
        "notAnOrder": r"warenkorb|vergessen|bewert|zufrieden|angebot|rücksend|retoure|kontoauszug",
        "sale": r"neue bestellung|verkauft",
        "payment": r"zahlung",
        "paymentLabel": r"bezahlt (?:mit|per)|^gewählte zahlungsart",
        "grandTotal": r"gesamtkosten",
        "refundLabel": r"erstatt|gutschrift",
        "invoice": r"rechnung",
        "paid": r"haben? [^!?]{0,80} (?:gesendet|autorisiert|gezahlt|bezahlt|genehmigt)|beleg für (?:ihre|deine)"
        r"|(?:dein|ihr)e? (?:bestellung|einkauf|kauf) bei",
        "merchant": r"händler|verkäufer|zahlung an",
    },
    "fr": {
        "topic": r"commande|achat|paiement|colis|rembours|panier|facture",
        "thanks": r"(?:confirmation|reçu|récapitulatif) de (?:votre )?commande|commande \S*\d\S* confirmée",
        "shipped": r"(?:été|avons) (?:expédié|envoyé)|est en (?:route|cours de livraison)|^expédié|commande expédiée",
        "delivered": r"été livré|^livré|est arrivé",
        "cancelled": r"(?:été|est|commande) annulé|annulation de",
        "refunded": r"(?:été|avons) remboursé|^(?:votre )?remboursement",
        "notAnOrder": r"panier|oublié|votre avis|devis|retour",
        "sale": r"nouvelle commande",
        "payment": r"paiement",
        "numberLabel": r"^commande ?:",
        "refundLabel": r"rembours",
        "invoice": r"facture",
        "paid": r"vous avez (?:envoyé|autorisé|payé)|reçu (?:de|pour) votre paiement",
        "merchant": r"marchand|vendeur",
    },
    "es": {
        "topic": r"pedido|compra|pago|paquete|reembols|carrito|factura",
        "thanks": r"confirmación de (?:tu |su )?(?:pedido|compra)|pedido \S*\d\S* confirmado",
        "shipped": r"(?:sido|ha|hemos|pedido) enviado|está en camino|^enviado|en reparto",
        "delivered": r"(?:sido|ha|fue|pedido) entregado|^entregado",
        "cancelled": r"(?:sido|ha|fue|pedido) cancelado|cancelación de",
        "refunded": r"(?:sido|hemos) reembolsado|^(?:tu |su )?reembolso",
        "notAnOrder": r"carrito|cesta|olvid|opinión|valora|presupuesto|devolución",
        "sale": r"nuevo pedido",
        "numberLabel": r"^pedido ?:",
        "refundLabel": r"reembols",
        "invoice": r"factura",
        "paid": r"has? (?:enviado|autorizado|pagado)|recibo de (?:su|tu) pago",
        "merchant": r"vendedor|comercio",
    },
    "it": {
        "topic": r"ordine|acquist|pagamento|pacco|rimbors|carrello|fattura",
        "shipped": r"(?:stat[oi]|abbiamo|ordine) spedit|conferma spedizione|^spedito|in consegna",
        "delivered": r"stat[oi] consegnat|consegna effettuata|^consegnato",
        "cancelled": r"(?:stato|ordine) (?:annullato|cancellato)|annullamento dell",
        "refunded": r"(?:stato|abbiamo) rimborsato|^(?:il tuo )?rimborso",
        "notAnOrder": r"carrello|dimenticat|recensi|preventivo|\breso\b",
        "sale": r"nuovo ordine",
        "thanks": r"ordine \S*\d\S* confermato",
        "numberLabel": r"^ordine ?:",
        "refundLabel": r"rimbors",
        "invoice": r"fattura",
        "paid": r"hai (?:inviato|autorizzato|pagato)|ricevuta del tuo pagamento",
        "merchant": r"commerciante|venditore",
    },
    "nl": {
        "topic": r"bestel|betaling|aankoop|pakket|winkelwagen|factuur|ordernummer|orderbevestiging",
        "shipped": r"\bis (?:verzonden|verstuurd|onderweg)|verzendbevestiging",
        "delivered": r"\bis (?:bezorgd|(?:af)?geleverd)|^bezorgd",
        "cancelled": r"(?:is|bestelling) geannuleerd|annulering van",
        "refunded": r"terugbetaald|^(?:je |uw )?terugbetaling",
        "notAnOrder": r"winkel(?:wagen|mand)|vergeten|beoordel|offerte|retour",
        "sale": r"nieuwe bestelling",
        "thanks": r"bestelling \S*\d\S* bevestigd",
        "numberLabel": r"^bestelling ?:",
        "paymentLabel": r"betaald (?:met|via)",
        "refundLabel": r"terugbeta",
        "invoice": r"factuur",
        "paid": r"hebt [^!?]{0,80} (?:betaald|overgemaakt|geautoriseerd)|ontvangstbewijs",
        "merchant": r"verkoper|webwinkel",
    },
    "pt": {
        "topic": r"pedido|encomenda|compra|pagamento|reembols|carrinho",
        "shipped": r"foi (?:enviad|expedid|despachad)|está a caminho",
        "delivered": r"(?:foi|pedido) entregue",
        "cancelled": r"(?:foi|pedido|encomenda) cancelad",
        "refunded": r"foi (?:reembolsad|estornad)|^(?:o )?(?:seu )?reembolso",
        "notAnOrder": r"carrinho|esquece|avali[ea]|orçamento|devolução",
        "sale": r"novo pedido",
        "invoice": r"fatura",
        "paid": r"(?:enviou|autorizou) um pagamento|você pagou",
        "merchant": r"vendedor|comerciante",
    },
    "pl": {
        "topic": r"zamówie|płatno|zakup|paczk|przesyłk|koszyk|faktur",
        "shipped": r"został[ao] (?:wysłan|nadan)|jest (?:już )?w drodze",
        "delivered": r"został[ao] (?:dostarczon|doręczon|odebran)",
        "cancelled": r"(?:zostało|zamówienie) anulowane|anulowanie zamówienia",
        "refunded": r"zwrot (?:środków|pieniędzy|płatności|wpłaty)",
        "notAnOrder": r"koszyk|oceń|opini",
        "sale": r"nowe zamówienie",
        "invoice": r"faktur",
    },
    "sv": {
        "topic": r"beställ|köp|betalning|varukorg|ordernummer|orderbekr|din order",
        "shipped": r"har skickats|är (?:på väg|skickad)|leveransbekräftelse",
        "delivered": r"har levererats|är levererad",
        "cancelled": r"har (?:avbrutits|annullerats|makulerats)|är (?:avbruten|annullerad|makulerad)",
        "refunded": r"har återbetalats|^återbetalning",
        "notAnOrder": r"varukorg|kundvagn|glömt|omdöme|retur",
        "invoice": r"faktura",
    },
    "da": {
        "topic": r"ordre|bestilling|køb|betaling|pakke",
        "shipped": r"er (?:nu )?(?:blevet )?(?:afsendt|sendt|på vej)",
        "delivered": r"er (?:blevet )?leveret",
        "cancelled": r"er (?:blevet )?annulleret",
        "refunded": r"er (?:blevet )?refunderet|^refundering",
        "notAnOrder": r"kurv|glemt|anmeld|retur",
        "invoice": r"faktura",
    },
    "cs": {
        "topic": r"objedn|nákup|platb|zásilk|košík",
        "shipped": r"byla (?:expedována|předána dopravci)|je na cestě",
        "delivered": r"byla doručena",
        "cancelled": r"byla (?:zrušena|stornována)|(?:zrušení|storno) objednávky",
        "refunded": r"vrácení peněz|vrátili jsme",
        "notAnOrder": r"košík|hodno[ťc]",
        "sale": r"nová objednávka",
        "invoice": r"faktur",
    },
    "tr": {
        "topic": r"sipariş|ödeme|kargo|sepet",
        "shipped": r"kargoya verildi|yola çıktı",
        "delivered": r"teslim edildi",
        "cancelled": r"iptal edildi",
        "refunded": r"iade edildi|iadeniz",
        "notAnOrder": r"sepet|değerlendir",
        "invoice": r"fatura",
    },
    "ja": {
        "topic": r"注文|購入|支払|発送|配達|カート",
        "thanks": r"注文(?:内容)?の?ご?確認",
        "shipped": r"(?:発送|出荷)(?:いたし|し|され)ました|(?:発送|出荷)(?:完了)?の(?:お知らせ|ご連絡)",
        "delivered": r"配達(?:が|を)?完了|配達しました",
        "cancelled": r"キャンセル(?:され|いたし|し)ました|キャンセル(?:完了|の(?:お知らせ|ご?確認))",
        "refunded": r"返金(?:され|いたし|し)ました|返金の(?:お知らせ|ご?確認)",
        "notAnOrder": r"カート|レビュー|見積",
        "invoice": r"請求書",
    },
    "others": {
        "topic": r"ordre|bestilling|tilau|rendel|comand|objedn|παραγγελ|заказ|замовлен|订单|訂單|주문",
        "numberLabel": r"tilausnumero|rendelés(?:i)? ?(?:száma?|azonosító)|număr(?:ul)? (?:de )?com[ae]n\w+"
        r"|αριθμός παραγγελίας|номер заказа|заказа? #|номер замовлення|замовлення #|[订訂][单單](?:编号|編號|号|號碼)"
        r"|주문 ?번호",
        "cancelled": r"er kansellert|on peruu?t(?:et)?tu|a fost anulată|bola zrušená|ακυρώθηκε|отмен[её]н|скасовано"
        r"|已被?取消|취소되었",
    },
}

NO_PURCHASE_PAYMENT = (
    r"donat|giving fund|spende|\bdon\b|money request|request(?:ed|s)? (?:for )?(?:money|a payment|payment)|invoice from"
    r"|sent you|you(?:'ve| have)? (?:received|got)|friends? (?:and|or) family|in.store|paypal here|zettle|card reader"
    r"|zahlung erhalten|geld erhalten|ihnen [^!?]{0,30}gesendet|anforderung|vous avez reçu|has? recibido|hai ricevuto"
    r"|instal?ment|payment (?:is )?due|upcoming payment|payment \d of|(?:first|second|third|next|final) payment"
    r"|\brate\b"
)
"""A payment service's mails that look like a purchase's receipt and are none."""
