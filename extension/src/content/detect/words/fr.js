// What shops write in French. wording.js explains each entry.
/* global WORDS, anyPattern */

WORDS.fr = {
  buy: /ajouter au panier|^acheter(?: maintenant)?$/,
  cart: /^(?:(?:voir )?(?:mon|le|votre) )?panier(?![a-z])/,
  sorting: /\bprix\b.{0,6}(?:dé)?croissant/,
  pay: anyPattern(
    /obligation de paiement|^payer(?: maintenant| \d.*)?$/,
    /^(?:confirmer|valider) (?:la |ma |le )?(?:commande|paiement)/,
  ),
  checkoutTitle: /paiement|validation de (?:la )?commande/,
  thanks: anyPattern(
    /(?:merci|remercions)[^.!?]{0,30} (?:pour|de) votre (?:commande|achat)|avons (?:bien )?reçu votre commande/,
    /commande(?: \S*\d\S*)? (?:est|a (?:bien )?été) (?:bien )?(?:confirmée|reçue|validée|enregistrée|passée|prise en compte)/,
    /paiement (?:réussi|accepté)/,
  ),
  thanksHeading: /^(?:commande (?:confirmée|reçue|validée)|confirmation de (?:la )?commande)/,
  bareThanks: /^merci\b/,
  failure: anyPattern(
    /(?:paiement|transaction|commande|carte)[^.!?]{0,25}(?<!être) (?:échoué|refusé|annulé|remboursé|rejeté|incomplète|pas abouti|pas pu)/,
    /échec d(?:u|e|e la) (?:paiement|transaction|commande)/,
  ),
  unpaid: /en attente d[eu] (?:paiement|règlement)|paiement (?:est )?en (?:attente|cours)|traitement[^.!?]{0,40} minut/,
  fulfilled: /commande a été (?:expédiée|livrée)/,
  condition: /\b(?:si|une fois|dès que|lorsque|en cas|sera)(?![a-z])/,
  numberLabel:
    /(?:numéro|n[°o]|référence) de (?:la |votre )?(?:commande|confirmation)(?: est\b)?(?: le\b)?|commande (?:n[°o]|#)/,
  dateLabel: /\b(?:date de (?:la )?commande|commande (?:passée|effectuée) le)\b/,
  grandTotal: /\b(?:total (?:ttc|à payer|payé|de la commande)|montant (?:total|payé)|net à payer)(?![a-z])/,
  total: /\btota(?:l|ux)\b/,
  partial: /\b(?:sous|hors|ht|remises?|réductions?|articles?|produits)\b/,
  charge: /\b(?:tva|taxes?|livraison|port)\b/,
  included: /\b(?:ttc|inclus\w*|comprises?|dont)\b/,
  soldBy: /vendu par|^vendeur/,
  quantity: /\b(?:quantité|qté)/,
  priceLabel: /^prix(?: (?:unitaire|habituel|soldé|promotionnel))?$/,
  paymentLabel: /^(?:(?:moyen|mode|méthode) de (?:paiement|règlement)|payé par)\b|^paiement(?= ?:|$)/,
  paidByCard: /carte (?:bancaire|bleue|de crédit|de paiement)|^cb\b/,
  paidByDebit: /prélèvement/,
  paidByTransfer: /virement/,
  paidByOther: /chèque(?!s? cadeau)|contres?[ -]remboursement|(?:paiement|payer|comptant) à la (?:livraison|réception)/,
  donation: /\b(?:un|votre|ton|mon) don\b/,
  cartPath: /panier/,
  checkoutPath: /commander?|paiement|caisse/,
  donePath: /merci|succes|recue/,
  failurePath: /echec|annulee?|erreur/,
  accountPath: /(?:mon-)?compte/,
};
