/* global SMALL_PRINT_WORDS */

SMALL_PRINT_WORDS.de = {
  negation: /\b(?:kein\w*|nicht|nie|niemals|ohne|statt)\b/,
  condition: /\b(?:falls|wenn|sofern|soweit|sollten?|im falle?)\b/,
  label: /^(?:liefer(?:zeit|frist)|versand(?:dauer|zeit| aus)|(?:rucksende|retouren)adresse) ?:?$/,

  renewal:
    /\bverlangert sich (?:(?!nicht)\w+ ){0,5}(?:automatisch|stillschweigend|jeweils)|\bautomatische? verlanger|\bwiederkehrende\w* (?:zahlung|gebuhr|abbuchung)|\bbis (?:zur kundigung|(?:sie|du) kundig)|\bin ein kostenpflichtiges abo/,
  period:
    /(?:\/ ?|\b(?:pro|im|je|jeden|jedes|jede) )(?:monat|jahr|woche|quartal)\b|\b(?:monatlich|jahrlich|wochentlich|vierteljahrlich)\w*|\bmtl\.|\balle \d+ (?:tage|wochen|monate)|\b(?:monats|jahres)(?:beitrag|gebuhr)/,
  charge: /\b(?:abgebucht|abgerechnet|berechne[nt]|belaste[nt]|eingezogen|\w*gebuhr|\w*beitrag|kostenpflichtig\w*)\b/,
  membership: /\b(?:\w*mitglied\w*|\w*abos?|\w*abonnements?|\w*club\w*|vip)\b/,
  trial: /\b(?:danach|anschliessend|test(?:phase|zeitraum|monat)|probe\w+)\b/,
  withOrder:
    /\b(?:mit (?:ihrer|deiner|der|dieser|ihrem|deinem|dem) (?:ersten )?(?:bestellung|kauf)|durch (?:die bestellung|den kauf))\b/,
  invitation: /\b(?:jetzt|ab|teste|testen|sichern|sichere|sparen|spare|gewinnen?|werde)\b/,
  optional:
    /\bspar-?abo|\babonnieren (?:und|&) sparen|\bim abo sparen|\beinmal(?:iger |ige )?(?:kauf|lieferung|bestellung)|\boptional/,
  instalment: /\b(?:\w*raten?|raten\w+|finanzier\w+|\w*zins\w*|leasing)\b/,
  newsletter: /newsletter|\bsms\b|\bcookies?\b/,

  sentFrom:
    /\b(?:versand|versende[nt]|versandt|verschick(?:en|t)|lieferung|liefern|geliefert)\b(?: \w+){0,5}? (?:aus|von|ab)\b|\b(?:aus|von)(?=(?: \w+){1,6} (?:versendet|versandt|verschickt|geliefert))|\b\w*lager (?:befindet sich |liegt |ist )?in\b/,
  returnedTo:
    /\b(?:rucksendung(?:en)?|retouren?|ruckversand|ruckgaben?|zuruck(?:geben|senden|schicken))\b(?:,? \w+){0,8}? (?:nach|an)\b|\b(?:nach|an)(?=(?: \w+){1,5} zuruck(?:ge|zu)?(?:send|schick|sandt))|\b(?:rucksende|retouren)(?:adresse|lager|zentrum)/,
  destination: /\b(?:nach|innerhalb)\b/,
  places: { Asia: /asien|fernost|(?:chinesisch|asiatisch)\w*/, Europe: /europa|eu|grossbritannien/ },

  delivery: /\b(?:liefer(?:ung|zeit|frist|dauer|bar)\w*|geliefert|versand(?:dauer|zeit|fertig)?|zustellung)\b/,
  otherPeriod:
    /ruck(?:gabe|send|versand|nahme)|retour|widerruf|umtausch|erstatt|garantie|gewahrleist|zahlung|\b(?:geld|testen|probe\w*|alle|letzten|gultig|spatestens|melden|haltbar)\b/,
  sinceDelivery: /^ (?:nach|ab) (?:der |dem )?(?:liefer|erhalt|zustell|waren)|^ vor\b/,
  units: {
    workingDay: /(?:werk|arbeits)tagen?\b/,
    day: /(?:kalender)?tagen?\b/,
    week: /wochen\b/,
    month: /monate?n?\b/,
  },

  noWithdrawal:
    /\bkein(?:erlei)? (?:widerrufs|rucktritts)recht|\b(?:widerruf|widerrufsrecht) (?:ist |wird )?(?:\w+ )?(?:ausgeschlossen|nicht moglich)|\bwiderrufsrecht besteht nicht|\bverzichte[nt] (?:\w+ )?auf (?:ihr|sein|das) widerrufsrecht|\b(?:reduzierte|sale)[- ]\w+ (?:ist|sind) (?:\w+ ){0,3}(?:widerruf|ruckgabe) ausgeschlossen/,
  noReturns:
    /\bkein ruckgaberecht|\bkeine (?:ruckgaben?|rucknahme|rucksendungen|retouren)\b(?!-)|\b(?:ruckgaben?|rucknahme|rucksendungen) (?:ist |sind )?(?:ausgeschlossen|nicht moglich)|\balle verkaufe sind endgultig/,
  limit: /\b(?:bei|fur|von|nach|ohne|aus|ausserhalb|gemass|folgende\w*|filiale\w*)\b/,
  anyGoods: /\b(?:alle|samtliche) (?:bestellungen|artikel|waren)|\b(?:reduziert|rabattiert|sale)/,
  exempt:
    /personalisier|individuell|anfertigung|angefertigt|kundenspezifi|hygien|siegel|verderb|digital|download|gutschein|ticket|unternehmer|gewerblich|geschaftskunde|zuschnitt/,

  transfer: /\b(?:vorkasse|vorauskasse|(?:bank|vorab|sepa-)?uberweisung)\b(?: ?[(/]?(?:per )?(?:bank)?uberweisung\)?)?/,
  only: /\b(?:nur|ausschliesslich|einzige\w*)\b/,
  payment: /zahl|akzeptier|\b(?:gegen|per|nur) vorkasse/,
  otherPayment:
    /karte|rechnung|nachnahme|lastschrift|erstatt|ruckzahl|\b(?:bar|oder|ab|nach|ausland\w*|neukunden|vorbehalt\w*|behalten)\b/,

  links: {
    shipping: /versand|lieferung|liefer(?:zeit|beding)|zustellung/,
    returns: /widerruf|rue?ckgabe|rue?cksend|retoure/,
    terms: /\bagbs?\b|(?:geschae?fts|nutzungs)bedingungen/,
    imprint: /impressum|anbieterkennzeichnung|offenlegung|rechtliche (?:hinweise|angaben)/,
    contact: /kontakt/,
  },
};
