// Validates what a content script reports about a page. The page controls that report, so every field is checked.
import "../../content/detect/hosts.js";
/* global Hosts */

/**
 * @typedef {object} Reported
 * @property {(typeof STAGES)[number]} stage "payment": a form for a card that is no checkout. "left": the user has
 *   cancelled the press.
 * @property {"once" | "reopens" | "bare" | "hint"} [platform] The kind of the platform's page; see platforms.js.
 * @property {string[]} [signals] Any of SIGNALS.
 * @property {"order" | "step"} [press] The user submitted the checkout: with its pay button, or with some other one.
 * @property {boolean} [isCertain] More than the page's name shows that it is a checkout.
 * @property {boolean} [isBare] It shows nothing of an order: only its address or the press speaks for one.
 * @property {boolean} [isNamed] The address reads like a confirmation's.
 * @property {boolean} [looksOld] The address reads like an account's list of orders, or the order is fulfilled.
 * @property {boolean} [isDoubtful] The order's status cannot be read, or the page may be another one.
 * @property {boolean} [isUnpaid] The order is placed, but not paid yet.
 * @property {boolean} [isRepeat] Reached through the history, or already reported by this page.
 * @property {boolean} [isReload]
 * @property {string[]} [references] Order numbers and tokens. They may be access keys: only their hashes are kept.
 * @property {string} [orderNumber] As printed. Unlike a token, it is kept with the purchase.
 * @property {string[]} [items] The names in the order's rows.
 * @property {string[]} [markedItems] The names in its markup or analytics event.
 * @property {string[]} [pricedNames] Other names beside a price in its summary, which may be items or charges.
 * @property {string[]} [prices] Its subtotal and total, as printed.
 * @property {{name: string, price?: string}} [product] What a shop page offers.
 * @property {boolean} [isAddedToCart] The user has just pressed a button that puts goods in the cart.
 * @property {PaidBy | "unknown"} [paidBy] "unknown": a method is chosen, but it cannot be read.
 * @property {boolean} [asksForTransfer] It gives a bank account to pay to.
 * @property {string} [date] As printed.
 * @property {string} [total] As printed.
 * @property {string} [value] From markup or analytics, where it may lack tax and shipping; or a sum with no label.
 * @property {string} [currency] The code that the page declares.
 * @property {string[]} [namedCurrencies] The codes in its currency menu and its text.
 * @property {boolean} [hasUsAddress]
 * @property {string[]} [sellers] Addresses of sellers on this marketplace.
 * @property {string[]} [sellerNames]
 * @property {string} [language]
 * @property {string} [referrer]
 */

/**
 * @typedef {Omit<Reported, "referrer"> & Required<Pick<Reported, "signals" | "references" | "namedCurrencies" |
 *   "sellers" | "sellerNames" | "items" | "markedItems" | "pricedNames" | "prices">>
 *   & {page: URL, referrer?: URL}} Observation
 */

const STAGES = /** @type {const} */ (["shop", "checkout", "payment", "left", "failed", "confirmation"]);
const SIGNALS = [
  "schema", // A schema.org Order.
  "analytics", // A purchase event.
  "wording", // Thanks for an order.
  "paid", // A payment provider's word in the address.
  "figure", // An order number, or a figure that is set off like one.
  "done", // An address or markup that only a finished order has.
  "ordering", // The same, within the checkout's addresses.
  "unread", // A language in which we would not notice thanks.
];

const PAYMENT_READINGS = /** @type {const} */ ([
  "card",
  "paypal",
  "direct-debit",
  "transfer",
  "klarna",
  "other",
  "unknown",
]);
const MOST_ITEMS = 100;

/**
 * @template {string} T
 * @param {unknown} value
 * @param {readonly T[]} choices
 */
const oneOf = (value, choices) => choices.find((choice) => choice === value);

/** @param {unknown} value */
const text = (value) => (typeof value === "string" ? value.trim().slice(0, 200) || undefined : undefined);

/** @param {unknown} value */
const texts = (value, most = 10) =>
  Array.isArray(value) ? value.slice(0, most).flatMap((each) => text(each) ?? []) : [];

/** @param {unknown} value */
export function webAddress(value) {
  const address = typeof value === "string" && URL.canParse(value) ? new URL(value) : undefined;
  return address && /^https?:$/.test(address.protocol) ? address : undefined;
}

/**
 * @param {any} reported
 * @param {string | undefined} address The page's address, as the browser gives it.
 * @returns {Observation | null}
 */
export function checkObservation(reported, address) {
  const page = webAddress(address);
  const stage = oneOf(reported?.stage, STAGES);
  if (!page || !stage) return null;
  const isOwnSeller = (/** @type {string} */ seller) =>
    Hosts.marketplace(page.hostname) !== null && webAddress(seller)?.origin === page.origin;
  const productName = text(reported.product?.name);
  return {
    stage,
    page,
    platform: oneOf(reported.platform, /** @type {const} */ (["once", "reopens", "bare", "hint"])),
    signals: SIGNALS.filter((signal) => texts(reported.signals).includes(signal)),
    press: oneOf(reported.press, /** @type {const} */ (["order", "step"])),
    isBare: reported.isBare === true,
    isNamed: reported.isNamed === true,
    looksOld: reported.looksOld === true,
    isDoubtful: reported.isDoubtful === true,
    isUnpaid: reported.isUnpaid === true,
    isRepeat: reported.isRepeat === true,
    isReload: reported.isReload === true,
    references: texts(reported.references).map((reference) => reference.toLowerCase().replace(/^#/, "")),
    // Anything longer is more likely a key than a number that the shop would ask for.
    orderNumber: /^#?(\w[\w./-]{0,29})$/.exec(text(reported.orderNumber) ?? "")?.[1],
    items: texts(reported.items, MOST_ITEMS),
    markedItems: texts(reported.markedItems, MOST_ITEMS),
    pricedNames: texts(reported.pricedNames),
    prices: texts(reported.prices),
    product: productName ? { name: productName, price: text(reported.product.price) } : undefined,
    isAddedToCart: reported.isAddedToCart === true,
    paidBy: oneOf(reported.paidBy, PAYMENT_READINGS),
    asksForTransfer: reported.asksForTransfer === true,
    date: text(reported.date),
    total: text(reported.total),
    value: text(reported.value),
    currency: text(reported.currency),
    namedCurrencies: texts(reported.namedCurrencies),
    hasUsAddress: reported.hasUsAddress === true,
    sellers: texts(reported.sellers).filter(isOwnSeller),
    sellerNames: texts(reported.sellerNames),
    language: text(reported.language),
    referrer: webAddress(reported.referrer),
  };
}
