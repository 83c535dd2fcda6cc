// Patterns that tell the kind of a page from its address. The English words are here and not in a word table, because
// shop programs use them whatever the page's language.
/* global anyPattern, wording */
/* exported ADDRESS_WORDS, addressText, routeText, orderInAddress */

/** The query's keys under which a shop program keeps the page, as in `index.php?main_page=checkout_payment`. */
const ROUTE_KEY = /^(?:main_page|route|controller|cl|dispatch|page|view|task|action|act|do|step|mode|rt|_a|target)$/i;

/**
 * Build one pattern from English words and their translations in the word tables.
 * @param {RegExp} english
 * @param {keyof WordTable} kind The entry of the word tables that holds the translations.
 * @param {(words: string) => string} frame What must stand around one of the words.
 */
function addressWords(english, kind, frame) {
  return new RegExp(frame(`(?:${anyPattern(english, wording(kind)).source})`));
}

const ACCOUNT_PATH = addressWords(/(?:my-?)?account|(?:wp-)?admin/, "accountPath", (words) => `/${words}s?(?![a-z])`);

/** Patterns over the lower-case path and query. */
const ADDRESS_WORDS = {
  cart: addressWords(
    /(?:(?:my|view|shopping|co)[-_]?)?(?:cart|basket|bag|trolley)/,
    "cartPath",
    (words) => String.raw`(?:^|[/=])${words}(?:-show|/view|/index)?(?:\.[a-z]{2,4})?/?(?:$|[?#&])`,
  ),
  product:
    /\/(?:products?|produkte?|produits?|productos?|prodott[oi]|produtos?|collections|product-(?:page|category)|p|dp|ip|itm|item)\/[^/]|-p-?\d{4,}|[?&]products?_id=/,
  service:
    /shipping|delivery|returns|refund|versand|widerruf|retoure|livraison|retours|\/cgv|envios?\b|devoluciones|spedizion|verzend|dostawa|doprava/,
  checkout: addressWords(/payment|order/, "checkoutPath", (words) => `check-?outs?(?![a-z])|chkout|/${words}(?![a-z])`),
  /** These words appear only after an order has been placed. */
  done: addressWords(
    /thank(?:s|[-_]?you)?|success(?:ful)?|confirmed|completed|received|receipt|placed|finished/,
    "donePath",
    (words) => `(?:^|[^a-z]|order|checkout|payment)${words}(?![a-z])`,
  ),
  /** These words are ambiguous: they follow the order in one shop, and name the last step before it in another. */
  confirm: addressWords(
    /confirm(?:ation)?|complete|finish|done/,
    "confirmPath",
    (words) => `(?:^|[^a-z]|order|checkout|payment)${words}(?![a-z])`,
  ),
  failure: anyPattern(
    addressWords(
      /fail(?:ed|ure)?|declined|denied|rejected|cancel(?:l?ed)?|refused|error/,
      "failurePath",
      (words) => `[/_=-]${words}(?:$|[/?&.])`,
    ),
    /[?&](?:success|paid)=(?:false|no|0)|[?&](?:cancel(?:l?ed)?|(?:payment_?)?failed|cancel_order)=(?:true|1)/,
    /redirect_status=(?:failed|requires_payment_method)/,
  ),
  /** With `done` and `confirm`, this covers the addresses of every platform's checkout and confirmation. */
  ordering: /check-?out|order|id_cart=|cosummary/,
  paid: /[?&](?:redirect_status=succeeded|session_id=cs_|paid=(?:yes|true|1)(?!\w))/,
  /** Addresses of forms that are no checkout, such as a login or a newsletter. */
  otherForm: anyPattern(
    ACCOUNT_PATH,
    /newsletter|subscri|conta[ct]t|kontakt|log-?(?:in|out)|sign-?(?:in|up)|regist|password|search|wishlist|[-_]account|address[-_]book/,
  ),
  archive: anyPattern(
    ACCOUNT_PATH,
    /\/orders\/|order[-_/]?(?:history|details?|status|tracking|view)|view-?order|\/track|invoice|\/purchases/,
  ),
};

/** Return the path, followed by the route that a single-page shop keeps in the fragment. */
function pathText() {
  return location.pathname + (/^#!?\//.test(location.hash) ? location.hash.replace(/^#!?/, "") : "");
}

/** Return the path, route and query in lower case, which is what ADDRESS_WORDS is matched against. */
function addressText() {
  return (pathText() + location.search).replace(/%2f/gi, "/").toLowerCase();
}

/** Return the path and the step that the query names, leaving out search terms and return addresses. */
function routeText() {
  const steps = [...new URLSearchParams(location.search)].filter(([key]) => ROUTE_KEY.test(key));
  return [pathText().split("?")[0], ...steps.map(([, step]) => step)].join("/").toLowerCase();
}

/** Return the code in the address of an order's own page, such as `/order/EPVPT/`. A step of a checkout has none. */
function orderInAddress() {
  const [, code, rest] = /\/orders?\/([A-Z\d][A-Z\d-]{3,19})(\/.*)?$/.exec(pathText()) ?? [];
  return /pay|check|confirm|review|ship|address|deliver/.test(rest ?? "") ? undefined : code;
}
