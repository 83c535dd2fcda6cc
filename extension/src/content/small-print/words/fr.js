/* global SMALL_PRINT_WORDS */

SMALL_PRINT_WORDS.fr = {
  negation: /\b(?:pas|aucune?|jamais|sans(?! engagement)|ni)\b/,
  condition: /\b(?:si|en cas|a defaut|lorsque)\b|\bs'il/,
  label: /^(?:delais? de livraison|livraison estimee|expedie depuis|adresse de retour) ?:?$/,

  renewal:
    /\b(?:renouvel|recondui|reconduct)\w+ (?:automatique|tacite)|\b(?:automatiquement|tacitement) (?:renouvel|recondui)|\btacite reconduction|\b(?:paiement|prelevement)s? recurrent|\b(?:jusqu'a|sauf) (?:la |votre )?resiliation/,
  period:
    /(?:\/ ?|\b(?:par|chaque) )(?:mois|an|annee|semaine|trimestre)\b|\b(?:mensuel|annuel|trimestriel)\w*|\btous les (?:mois|ans|\d+ (?:jours|mois))/,
  charge: /\b(?:prelev\w+|facturee?s?|debitee?s?|cotisation)\b/,
  membership: /\b(?:abonnements?|adhesion|adherez|membres?|club|vip)\b/,
  trial: /\b(?:essai|puis|ensuite)\b/,
  withOrder: /\ben (?:commandant|passant|validant)\b|\bavec (?:votre|cette) (?:commande|achat)|\btoute commande\b/,
  invitation: /\b(?:rejoignez|devenez|essayez|profitez|gagnez|abonnez|des \d|a partir de)/,
  optional: /\babonnez-vous et economisez|\bachat (?:unique|ponctuel)|\b(?:facultati|optionnel)/,
  instalment: /\b(?:mensualites?|en \d+ ?(?:fois|x)|plusieurs fois|financement|credit(?! card)|location)\b/,
  newsletter: /newsletter|lettre d'information|\bsms\b|\bcookies?\b/,

  sentFrom:
    /\b(?:expedi|envoy|livr)\w+(?: \w+){0,4}? (?:depuis|a partir d|en provenance d)|\b(?:expedie|envoye)e?s? (?:directement )?d(?:e\b|es\b|')|\bentrepots? (?:est |sont |se trouvent? )?(?:situes? |bases? )?(?:en|aux?|a)\b/,
  returnedTo: /\b(?:retours?|retourn\w+|renvo\w+)\b(?: [\w']+){0,6}? (?:vers|en|a notre|aux?)\b|\badresse de retour/,
  destination: /\b(?:vers|a vos frais|sous)\b/,
  places: { Asia: /asie/, Europe: /europe|ue/ },

  delivery: /\b(?:livraisons?|livree?s?|expedition|expediee?s?|acheminement)\b/,
  otherPeriod:
    /retour|rembours|retract|echang|garanti|essai|reclam|paiement|changer d'avis|\b(?:tous les|valable|au plus tard|derniers|offerte pendant)\b/,
  sinceDelivery:
    /^ (?:apres|suivant|a compter de|a partir de) (?:la |sa )?(?:date de )?(?:livraison|reception)|^ avant\b/,
  units: { workingDay: /jours? (?:ouvres?|ouvrables?)\b/, day: /jours\b/, week: /semaines\b/, month: /mois\b/ },

  noWithdrawal:
    /\b(?:aucun|pas de|pas d'un|pas du) droit de retractation|\bdroit de retractation (?:ne s'applique pas|est exclu)|\brenonce[zr]? (?:\w+ )?a (?:votre|son) droit de retractation/,
  noReturns:
    /\btoutes les ventes sont (?:finales|definitives)|\bn'acceptons (?:pas les|aucun) retours?|\baucun retour (?:n'est |ne sera )?(?:accepte|possible)|\bretours ne sont pas acceptes/,
  limit: /\b(?:pour|sur|aux?|apres|sans|dans|au-dela|hors|suivants?|concernant)\b/,
  anyGoods: /\btoutes? (?:les )?commandes?|\b(?:soldes?|en promotion)\b/,
  exempt: /personnalis|sur mesure|hygien|scelle|perissable|numerique|telecharg|cartes? cadeau|billet|professionnel/,

  transfer: /\bvirements?(?: bancaires?| sepa)?\b/,
  only: /\b(?:uniquement|exclusivement|seulement|seule?s?|que)\b/,
  payment: /\b(?:paiements?|payer|payables?|reglements?|regler|accept\w+)\b/,
  otherPayment: /\b(?:cartes?|cb|cheques?|especes|rembours\w+|ou|apres|reception|au-dela)\b/,

  links: {
    shipping: /livraison|expedition/,
    returns: /\bretours\b|de retour|retractation|remboursement/,
    terms: /\bcgv\b|conditions generales/,
    imprint: /mentions legales/,
    contact: /contact/,
  },
};
