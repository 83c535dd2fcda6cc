/* global SMALL_PRINT_WORDS */

SMALL_PRINT_WORDS.en = {
  negation: /\b(?:no|not|never|without|zero|unlike)\b|n't\b/,
  condition: /\b(?:if|should|unless|in the event|in case)\b/,
  label: /^(?:(?:estimated )?(?:delivery|shipping|transit) times?|estimated delivery|ships from|returns? address) ?:?$/,

  renewal:
    /\bauto(?:matic(?:ally)?)?[- ]?(?:be )?(?:renew|rebill)|\brenew(?:s|ed)? (?:automatically|every|each|at)\b|\brecurring (?:\w+ )?(?:charge|billing|payment|fee|subscription|membership)|\b(?:until|unless) (?:you cancel|(?:\w+ ){0,3}cancell?ed)/,
  period:
    /(?:\/ ?|\b(?:per|an?|each|every) )(?:mo|month|yr|year|week|quarter)\b|\b(?:monthly|yearly|annual(?:ly)?|weekly|quarterly)\b|\bon the \w+ of the month|\bevery (?:\d+|two|three|four|six) (?:days|weeks|months)/,
  charge: /\b(?:charged|billed|rebilled|debited|will (?:charge|bill)|a charge of|fees?|monthly payments)\b/,
  membership: /\b(?:member(?:ship)?s?|subscriptions?|club|vip|auto-?ship)\b/,
  trial: /\b(?:trial|then|thereafter|after that)\b/,
  withOrder:
    /\b(?:with (?:your|this|every|each|any) (?:first )?(?:order|purchase)|by (?:ordering|purchasing|buying|placing|completing|submitting)|(?:are|be) (?:automatically )?(?:enrolled|signed up))\b/,
  invitation: /\b(?:join|try|add|get|earn|save|win|become|sign up|subscribe|from|start(?:s|ing) at|as low as)\b/,
  optional: /\bsubscribe (?:&|and|\+|to|n) save|\bone[- ]time (?:purchase|order)|\boptional\b/,
  instalment:
    /\b(?:financing|finance|interest|pay in \d|pay over time|lease|loan|credit approval|\d+ (?:\w+ )?payments|(?:in|or|by) (?:\w+ ){0,2}install?ments|install?ment (?:plan|program)|for \d+ (?:months|mo))\b/,
  newsletter: /\b(?:newsletters?|text messages?|texts|sms|marketing|cookies?)\b/,

  sentFrom:
    /\b(?:ships?|shipped|shipping|sent|send|dispatch(?:ed|es)?|delivered|fulfilled)\b(?: \w+){0,4}? from\b|\b(?:warehouses?|fulfil?ment cent(?:er|re)s?) (?:is |are )?(?:located |based )?in\b/,
  returnedTo:
    /\b(?:returned|(?:sent|shipped|send|ship)(?: \w+){0,2} back|returns?(?: \w+){0,3}? (?:sent|shipped|go)|return (?:the|an?|your|it|them|items?|goods))(?:,? \w+){0,8}? to\b|\breturns? (?:address|cent(?:er|re)|warehouse)\b/,
  destination: /\b(?:to|at your|within|and (?:take|arrive)s?)\b/,
  places: {
    Asia: /asia|far east|(?:chinese|asian) (?:warehouse|supplier|partner|factor)\w*/,
    Europe: /europe|european|eu|britain/,
    "North America": /the us|us warehouses?|north america/,
  },

  delivery:
    /\b(?:deliver(?:y|ies|ed)?|shipping|ships?|shipped|arrives?|dispatch(?:ed)?|transit|receive your|orders? (?:\w+ )?takes?)\b/,
  otherPeriod:
    /\b(?:return\w*|refund\w*|exchange\w*|warrant\w*|guarantee\w*|trial|money[- ]back|cancel\w*|withdraw\w*|every|ago|last|past|first|valid|free (?:\w+ )?(?:shipping|delivery) for|stored?|held|claims?|report\w*|notify|contact|pay\w*|supply|old|subscription|member\w*|at the latest|no later)\b/,
  sinceDelivery:
    /^ (?:of|from|after|following) (?:the |your )?(?:date of )?(?:deliver|recei|arriv)|^ (?:before|prior|in advance)/,
  units: {
    workingDay: /(?:business|working|work) ?days?\b/,
    day: /(?:calendar )?days\b/,
    week: /weeks\b/,
    month: /months?\b/,
  },

  noWithdrawal:
    /\b(?:no|not have (?:a|any|the)|waives? (?:your|the|any)) right (?:of|to) (?:withdraw(?:al)?|cancel(?:lation)?)\b|\bright of withdrawal (?:is excluded|does not apply)/,
  noReturns:
    /\ball (?:sales|purchases|orders) (?:are )?final\b|\b(?:do not|don't|cannot) accept (?:any )?returns\b|\breturns are not (?:accepted|possible|allowed)|^no (?:refunds (?:or|and) )?returns(?: (?:or|and) \w+| accepted)?\W*$|\b(?:discount(?:ed)?|reduced|sale) (?:items|goods|products) (?:cannot be returned|are not eligible for returns?|are not returnable|are non-returnable)/,
  limit: /\b(?:for|on|of|after|once|when|where|without|outside|from|that|which|except|in (?:the|respect))\b/,
  anyGoods:
    /\b(?:any|all) (?:orders?|reasons?|purchases?)\b|\b(?:sale|discounted|reduced) (?:items|goods|products)|change of mind/,
  exempt:
    /\b(?:custom\w*(?<!customers?)|personali[sz]ed|made[- ]to|bespoke|hygien\w*|(?:un)?sealed|perishable|digital|download\w*|gift cards?|tickets?|business customers?|underwear|earrings)\b/,

  transfer: /\b(?:bank|wire|sepa) transfers?\b/,
  only: /\b(?:only|exclusively|solely)\b/,
  payment: /\b(?:pay|paid|payments?|payable|accept\w*)\b|^bank transfer only/,
  otherPayment: /\b(?:cards?|cash|cheques?|checks?|invoice|refund\w*|or|over|above|after|once)\b/,

  links: {
    shipping: /shipping|delivery/,
    returns: /\breturns?\b|refund|withdrawal|cancellation/,
    terms: /\bterms\b|conditions|\bt&c|\btos\b/,
    imprint: /imprint|legal notice/,
    contact: /contact/,
  },
};
