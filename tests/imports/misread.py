"""Made-up files of the kinds that the first release misread, by name."""

FILES = {
    "amazon returns": """\
Website,ReversalID,OrderID,CreationDate,Quantity,Amount,Currency,ReversalStatus,ReversalReason
Amazon.de,r7,302-1234567-7654321,2024-05-21T09:00:00Z,1,27.90,EUR,Completed,Customer return
""",
    "paypal in french": """\
Date,Heure,Fuseau horaire,Description,Devise,Brut,Frais,Net,Solde,N° de transaction,De l'adresse email,Nom,\
Montant des frais de livraison et de traitement,TVA
21/05/2024,09:10:00,Europe/Paris,Paiement express,EUR,"-18,40","0,00","-18,40","-18,40",7QX1,a@laine.fr,laine.fr,\
"0,00","0,00"
23/05/2024,19:45:00,Europe/Paris,Paiement express,EUR,"-61,50","0,00","-61,50","-79,90",7QX2,a@papier.fr,papier.fr,\
"5,50","0,00"
""",
    "wise": """\
ID,Status,Direction,Created on,Finished on,Source fee amount,Source fee currency,Source name,\
Source amount (after fees),Source currency,Target name,Target amount (after fees),Target currency
CARD_TRANSACTION-7,COMPLETED,OUT,2024-05-21 08:00:00,2024-05-22 08:00:00,0.11,GBP,Al Sample,20.15,GBP,wool.com,25.00,USD
CARD_TRANSACTION-8,COMPLETED,OUT,2024-05-23 08:00:00,2024-05-24 08:00:00,0.00,GBP,Al Sample,7.50,GBP,paper.com,7.50,GBP
""",
    "card with one purchase and one repayment": """\
Date,Description,Amount(GBP)
21/05/2024,wool.com Leeds GBR,42.10
14/05/2024,PAYMENT RECEIVED - THANK YOU,-150.00
""",
    "foreign currency column": """\
Date,Payee,Amount (EUR),Amount (Foreign Currency),Foreign Currency,Exchange Rate
2024-05-21,wool.com,-18.75,-210.0,SEK,11.2
""",
    "recurring payments": """\
05/21/2024,-7.99,*,,RECURRING PAYMENT AUTHORIZED ON 05/20 WOOL BOX 800-555-0142 OR S111111111111111 CARD 4242
05/23/2024,-30.00,*,,PURCHASE      AUTHORIZED ON   05/22 PAPER CLUB 800-555-0143 TX S222222222222222 CARD 4242
""",
    "unknown payment service": """\
Date,Description,Amount
2024-05-21,LSP*Wool Box Perth AU,-14.00
2024-05-23,LSP*Paper Club Hobart AU,-6.00
""",
    "payment host": """\
Date,Description,Amount
2024-05-21,SQ *WOOL BOX gosq.com OR,-14.00
2024-05-22,PAPER CLUB lnkd.in CA,-3.00
2024-05-23,WOOLBOX* ORDER HTTPSWOOLBOX.CO OR,-6.00
""",
    "account holder": """\
Buchungstag;Auftraggeber/Zahlungsempfänger;Empfänger/Zahlungspflichtiger;Verwendungszweck;Währung;Umsatz;\x20
21.05.2024;Al Muster;wolle.de;Rechnung 7;EUR;23,00;S
23.05.2024;Al Muster;papier.de;Rechnung 8;EUR;8,45;S
""",
    "two tables": """\
Umsätze in den nächsten 14 Tagen;
Buchungsdatum;Umsatzart;Buchungsdetails;Auftraggeber;Empfänger;Betrag (€);
30.05.2024;Dauerauftrag;Beitrag;Al Muster;Sportverein;-25,00 €;

gebuchte Umsätze;
Buchungsdatum;Wertstellung;Umsatzart;Buchungsdetails;Auftraggeber;Empfänger;Betrag (€);Saldo (€);
23.05.2024;23.05.2024;Lastschrift;Rechnung 8;Al Muster;papier.de;-8,45 €;168,55 €;
21.05.2024;21.05.2024;Lastschrift;Rechnung 7;Al Muster;wolle.de;-23,00 €;177,00 €;
""",
    "shop behind paypal": """\
Date;Amount;Currency;Name;Reason;Posting Text
2024-05-21;-23,00;EUR;PayPal Europe S.a.r.l. et Cie S.C.A;PP.4242.PP . wolle.de, Your purchase at wolle.de;Lastschrift
""",
    "ue for an umlaut": """\
Buchungstag;Buchungstext;Verwendungszweck;Beguenstigter/Zahlungspflichtiger;Betrag;Waehrung;Info
21.05.24;KARTENZAHLUNG;2024-05-20T12:00 Debitk.2 2028-12;wolle.de;-23,00;EUR;Umsatz gebucht
23.05.24;KARTENZAHLUNG;2024-05-22T17:30 Debitk.2 2028-12;papier.de;-8,45;EUR;Umsatz gebucht
""",
    "opening balance": """\
Date,Description,Amount,Running Bal.
05/01/2024,Beginning balance as of 05/01/2024,,"1,200.00"
05/21/2024,wool.com,-14.00,"1,186.00"
""",
    "alipay": """\
交易时间,交易分类,交易对方,商品说明,收/支,金额,交易状态
2024-05-21 09:00:00,日用百货,毛线店,毛线,支出,48.00,交易成功
2024-05-22 09:00:00,转账红包,小李,转账,收入,200.00,交易成功
2024-05-23 09:00:00,退款,毛线店,退款-毛线,不计收支,48.00,退款成功
""",
    "amazon items": """\
Order Date,Order ID,Title,ASIN/ISBN,Website,Seller,Quantity,Order Status,Item Subtotal,Item Subtotal Tax,Item Total,\
Currency
05/21/19,112-1234567-7654321,Yarn,B01,Amazon.com,Amazon.com,3,Shipped,$15.00,$1.20,$16.20,USD
05/21/19,112-1234567-7654321,Needles,B02,Amazon.com,Amazon.com,1,Shipped,$5.00,$0.40,$5.40,USD
""",
    "paid with a bankomat card": """\
4242;Bezahlung Bankomat MC/000000007 0042  K1 20.05.UM 12.00 wolle.at;21.05.2024;20.05.2024;-23,00;EUR
4242;Bankomat 0042  K1 22.05.UM 17.30;23.05.2024;22.05.2024;-100,00;EUR
""",
    "qif": "!Type:CCard\nD05/21/2024\nT-14.00\nPWool Box\n^\n",
    "labels in the description": """\
Buchungstag;Vorgang;Buchungstext;Umsatz in EUR;
21.05.2024;Lastschrift / Belastung;Auftraggeber: Wollkiste Buchungstext: Rechnung 7 Ref. 4/2;-23,00;
""",
    "refund in the debit column": """\
Date,Description,Debit,Credit
2024-05-21,wool.com,14.00,
2024-05-23,paper.com,-6.00,
""",
}
