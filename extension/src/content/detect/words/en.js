// What shops write in English. wording.js explains each entry.
/* global WORDS, anyPattern */

WORDS.en = {
  buy: anyPattern(
    /\badd (?:item |\d+ )?to (?:my |your )?(?:shopping )?(?:cart|bag|basket|trolley)/,
    /^(?:buy (?:it )?now|quick (?:add|buy|shop)|pre-?order)/,
  ),
  cart: /^(?:(?:view|open|your|my|show) )?(?:shopping |mini ?)?(?:cart|bag|basket|trolley)(?![a-z])/,
  sorting: /\bprice\b.{0,6}(?:low|high|asc|desc)/,
  pay: anyPattern(
    /^(?:place|submit|complete|confirm|finish) (?:your |my |the )?(?:order|purchase|payment)/,
    /^(?:confirm|order) (?:and|&) pay|^pay(?: now| securely| ?[$€£\d].*)?$|obligation to pay/,
  ),
  checkoutTitle: /(?:secure )?check ?out/,
  thanks: anyPattern(
    /thank(?:s| you)[^.!?]{0,30} for (?:your|the|placing (?:your|an)) (?:order|purchase|payment)/,
    /\border(?: \S*\d\S*)? (?:is|was|has been) (?:now |successfully )?(?:confirmed|received|placed|completed?|processed|successful)/,
    /we(?:'ve| have)? (?:received|got) your order|payment (?:was )?successful|thank(?:s| you) for ordering/,
  ),
  thanksHeading: /^order (?:confirm(?:ed|ation)|received|placed|complete)/,
  bareThanks: /^(?:thank you|thanks)\b/,
  failure: anyPattern(
    /\b(?:payment|transaction|order|card)(?: \S*\d\S*)? (?:has |was |is |has been )?(?:failed|declined|cancell?ed|refused|rejected|refunded|unsuccessful|incomplete|expired)/,
    /\b(?:payment|transaction|order) (?:could not|couldn't|cannot|can't|was not|wasn't|has not|did not|didn't|not) (?:be |been )?(?:processed|completed?|placed|successful|authori[sz]ed|go through)/,
    /(?:unable to|could not|couldn't|not able to|problem|error|issue|trouble)[^.!?]{0,25} (?:process|complet|authori[sz]|confirm|verify|with)\w* (?:your|the|this) payment/,
    /declined your|status:? (?:cancell?ed|refunded|failed)|(?:^|was )cancell?ed\.?$|^(?:failed payment|payment (?:error|failure))/,
  ),
  unpaid: anyPattern(
    /(?:awaiting|pending|waiting for) (?:your )?payment|processing your payment|not (?:yet )?(?:been )?paid|\bunpaid/,
    /payment (?:is )?(?:still )?(?:pending|being (?:processed|verified))/,
    /order is (?:still )?pending|pending approval|processed by our system|process[^.!?]{0,40} minut/,
  ),
  fulfilled: /\border(?: \S*\d\S*)? (?:was|has been|has) (?:shipped|delivered|dispatched|fulfilled)/,
  condition: /\b(?:if|once|when|after|until|unless|in case|should|as soon as|will be)\b/,
  proviso: /^\S+ is \S+ (?:if|unless) /,
  numberLabel:
    /\b(?:order|confirmation) ?(?:number|no\b\.?|id\b|reference|ref\b\.?|#)(?: is\b)?|\border(?=:? [a-z]{0,4}-?\d{4})/,
  dateLabel: /^date ?:|\b(?:order date|date (?:of order|ordered)|order(?:ed| placed| was placed)(?: on)?|placed on)\b/,
  grandTotal:
    /\b(?:(?:order|grand) total|total (?:to pay|paid|due|charged|amount)|amount (?:paid|due|charged|to pay)|payment due)\b/,
  total: /\btotals?\b|^to pay\b/,
  partial: /\b(?:sub|before|excl\w*|ex|net|sav(?:ings?|ed)|discounts?|items?|products?|merchandise|refund\w*)\b/,
  charge: /\b(?:tax(?:es)?|vat|gst|shipping|delivery|postage)\b/,
  included: /\binc(?:l|lud\w+|lusive)?\b|\bwith\b/,
  soldBy: /sold by|^seller/,
  quantity: /\b(?:qty|quantity)\b/,
  priceLabel: /^(?:(?:unit|sale|regular|item|original|discounted|your) )?price$|^each$/,
  paymentLabel:
    /^(?:payment (?:method|type|option|information|details)|(?:method|form) of payment|pa(?:id|ying) (?:by|with|via))(?!s\b)|^payment(?= ?:|$)/,
  paidByCard:
    /\b(?:(?:credit|debit|bank)(?: or debit| ?\/ ?debit)? ?cards?|visa|master ?card|maestro|amex|american express)\b|^(?:pay (?:by|with) )?card\b/,
  paidByDebit: /\bdirect ?debit|\bsepa ?debit|\bach\b/,
  paidByTransfer:
    /\b(?:bank|wire|sepa|credit) ?(?:transfer|wire|deposit)|\bwire ?payment|\bplease (?:transfer|wire)\b|\b(?:bacs|ideal|pix|blik|zelle|prepayment)\b/,
  paidByOther:
    /\b(?:cash|pay(?:ment)?) ?(?:on|upon) ?(?:delivery|pickup|collection)|\b(?:cod|cheque|money order|check payments?|(?:by|on) (?:check|invoice))\b|^(?:check|invoice)$/,
  paidByPaypal: /pay ?pal/,
  paidByKlarna: /klarna/,
};
