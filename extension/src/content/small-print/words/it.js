/* global SMALL_PRINT_WORDS */

SMALL_PRINT_WORDS.it = {
  negation: /\b(?:non|mai|senza(?! vincoli| impegno)|nessun\w*|niente)\b/,
  condition: /\b(?:se|qualora|in caso|nel caso)\b/,
  label: /^(?:tempi di (?:consegna|spedizione)|spedito da|indirizzo di reso) ?:?$/,

  renewal:
    /\b(?:si )?rinnov\w+ (?:automatic|tacit)|\btacito rinnovo|\b(?:pagament|addebit)[oi] ricorrent|\b(?:fino a(?:lla)?|salvo) disdetta/,
  period:
    /(?:\/ ?|\b(?:al |ogni |all'|a ))(?:mese|anno|settimana|trimestre)\b|\b(?:mensil|annual|trimestral)(?:e|i|mente)\b|\bogni \d+ (?:giorni|settimane|mesi)/,
  charge: /\b(?:addebit\w+|fatturat[oi]|canone|quota)\b/,
  membership: /\b(?:abbonament[oi]|iscrizione|soci[oi]?|membr[oi]|club|vip)\b/,
  trial: /\b(?:di prova|prova gratuita|poi|successivamente)\b/,
  withOrder: /\bcon (?:il tuo |questo |l')(?:ordine|acquisto)|\b(?:ordinando|acquistando|effettuando|completando)\b/,
  invitation: /\b(?:unisciti|diventa|iscriviti|abbonati|risparmia|vinci|a partire da)\b/,
  optional: /\b(?:iscriviti|abbonati) e risparmia|\bacquisto (?:singolo|una tantum)|\b(?:facoltativ|opzional)/,
  instalment: /\b(?:rat[ae]|rateal\w+|finanziament\w+|interessi)\b/,
  newsletter: /newsletter|\bsms\b|\bcookies?\b/,

  sentFrom:
    /\b(?:spedi\w+|inviat\w+|partono|parte)(?: \w+){0,4}? da(?:l|lla|gli|i|ll')?\b|\bmagazzin[oi] (?:si trova\w* |e )?(?:situat[oi] )?(?:in|negli)\b/,
  returnedTo: /\b(?:res[oi]|restitui\w+|rispedi\w+)(?: \w+){0,6}? (?:in|verso|al nostro|negli)\b|\bindirizzo di reso/,
  destination: /\b(?:verso|entro|in tutta)\b/,
  places: { Asia: /asia/, Europe: /europa|ue/ },

  delivery: /\b(?:consegn\w+|spedizion[ei]|spedit[oiae]|arriv\w+)\b/,
  otherPeriod:
    /rimbors|recesso|restitu|garanzia|reclam|pagament|\b(?:res[oi]|cambio|prova|ogni|ultimi|valid[oa]|al piu tardi)\b/,
  sinceDelivery: /^ (?:dalla|dal|dopo la) (?:data di )?(?:consegna|ricezione|ricevimento)|^ prima\b/,
  units: { workingDay: /(?:giorni|gg) lavorativi\b/, day: /(?:giorni|gg)\b/, week: /settimane\b/, month: /mes[ei]\b/ },

  noWithdrawal:
    /\b(?:nessun|non (?:e previsto|ha|hai|esiste)(?: il| alcun)?) diritto di recesso|\bdiritto di recesso (?:e escluso|non si applica)|\brinuncia?\w* al diritto di recesso/,
  noReturns:
    /\btutte le vendite sono (?:finali|definitive)|\bnon (?:si )?accett(?:ano|iamo) resi|\bresi non sono (?:accettati|ammessi)/,
  limit: /\b(?:per|su|sui|ai?|agli|alle|di|dopo|senza|oltre|nei|relativamente|seguenti)\b/,
  anyGoods: /\b(?:tutti gli ordini|nessun motivo|in saldo|scontat[ie])\b/,
  exempt:
    /personalizz|su misura|igien|sigillat|deperibil|digital|download|buon[oi] regalo|bigliett|partita iva|professionist/,

  transfer: /\bbonific[oi](?: bancari[o]?)?(?: anticipato)?\b/,
  only: /\b(?:solo|soltanto|solamente|esclusivamente|unicamente|unico)\b/,
  payment: /\b(?:pagament[oi]|pagare|accett\w+)\b/,
  otherPayment: /\b(?:cart[ae]|contanti|contrassegno|rimbors\w+|o|oppure|dopo)\b/,

  links: {
    shipping: /spedizion|consegna/,
    returns: /\bres[oi]\b|recesso|rimbors/,
    terms: /termini|condizioni/,
    imprint: /note legali/,
    contact: /contatt/,
  },
};
