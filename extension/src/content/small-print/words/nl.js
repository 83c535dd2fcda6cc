/* global SMALL_PRINT_WORDS */

SMALL_PRINT_WORDS.nl = {
  negation: /\b(?:geen|niet|nooit|zonder)\b/,
  condition: /\b(?:als|indien|mocht|wanneer|in geval)\b/,
  label: /^(?:(?:lever|bezorg|verzend)tijd|verzonden vanuit|retouradres) ?:?$/,

  renewal:
    /\b(?:automatisch|stilzwijgend)e? (?:\w+ ){0,3}verleng|\bverlengt automatisch|\bterugkerende (?:betaling|kosten)|\btot(?:dat)? (?:je|u) opzegt|\btot wederopzegging/,
  period:
    /(?:\/ ?|\b(?:per|elke|iedere|elk|ieder) )(?:maand|mnd|jaar|week|kwartaal)\b|\b(?:maandelijks|jaarlijks|wekelijks)e?\b|\belke \d+ (?:dagen|weken|maanden)/,
  charge: /\b(?:afgeschreven|in rekening|geincasseerd|gefactureerd|contributie)\b/,
  membership: /\b(?:\w*abonnement\w*|\w*lidmaatschap\w*|lid|leden|\w*club|vip)\b/,
  trial: /\b(?:proef\w+|daarna|vervolgens)\b/,
  withOrder: /\b(?:met|bij) (?:je|jouw|uw|deze) (?:bestelling|aankoop)|\bdoor te bestellen/,
  invitation: /\b(?:word lid|probeer|bespaar|win|ontvang|vanaf|meld je)\b/,
  optional: /\babonneer en bespaar|\beenmalige (?:aankoop|bestelling)|\boptione/,
  instalment: /\b(?:termijnen|gespreid|financiering|rente|lease)\b/,
  newsletter: /nieuwsbrief|\bsms\b|\bcookies?\b/,

  sentFrom:
    /\b(?:verzonden|verzend\w*|verstuur\w+|geleverd|levering)(?: \w+){0,4}? (?:vanuit|uit)\b|\b(?:vanuit|uit)(?=(?: \w+){1,5} (?:verzonden|verstuurd|geleverd))|\bmagazijn(?:en)? (?:bevindt zich |staat |ligt )?in\b/,
  returnedTo:
    /\b(?:\w*retour\w*|terug(?:ge)?(?:stu|zend|zond)\w+)(?: \w+){0,6}? naar\b|\bnaar(?=(?: \w+){1,5} (?:terug|geretourneerd))|\bretouradres/,
  destination: /\b(?:naar|binnen)\b/,
  places: { Asia: /azie/, Europe: /europa|eu/, "North America": /de vs/ },

  delivery: /\b(?:lever(?:tijd|ing|termijn)\w*|geleverd|bezorg(?:d|ing|tijd)|verzend(?:ing|tijd))\b/,
  otherPeriod:
    /retour|terug|herroep|bedenktijd|ruil|garantie|proef|zicht|betaal|betal|\b(?:elke|afgelopen|geldig|uiterlijk|melden)\b/,
  sinceDelivery: /^ na (?:de )?(?:levering|ontvangst|bezorging)|^ (?:voor|van tevoren)\b/,
  units: { workingDay: /werkdagen\b/, day: /(?:kalender)?dagen\b/, week: /weken\b/, month: /maand(?:en)?\b/ },

  noWithdrawal:
    /\bgeen (?:herroepingsrecht|recht (?:van|op) herroeping)|\bherroepingsrecht (?:is uitgesloten|is niet van toepassing|geldt niet)|\bafstand van (?:je|uw|het) herroepingsrecht/,
  noReturns:
    /\balle verkopen zijn definitief|\baccepteren geen retour\w*|\bretour(?:neren|en) (?:is|zijn) niet mogelijk|\bretouren worden niet geaccepteerd/,
  limit: /\b(?:voor|bij|op|van|na|zonder|buiten|die|volgende|winkels?)\b/,
  anyGoods: /\balle (?:bestellingen|artikelen)|\b(?:afgeprijsde?|sale)\b/,
  exempt:
    /gepersonaliseerd|op maat|maatwerk|hygien|verzegel|bederf|digita|download|cadeau(?:bon|kaart)|ticket|zakelijk/,

  transfer: /\b(?:bank)?(?:overschrijving|overboeking)\b/,
  only: /\b(?:alleen|uitsluitend|enkel|enige)\b/,
  payment: /\b(?:beta[al]\w+|accepte\w+)\b/,
  otherPayment: /card|kaart|contant|achteraf|terug|\b(?:of|na)\b/,

  links: {
    shipping: /verzend|bezorg|levering|levertijd/,
    returns: /retourne|retourbeleid|herroeping/,
    terms: /voorwaarden/,
    imprint: /colofon|bedrijfsgegevens/,
    contact: /contact/,
  },
};
