// Finds the facts of the small print on a page: the statements that the shop itself makes, and two that are counted.
/* global SMALL_PRINT_WORDS, addressText, foldedText, isInEu, isShown, linkTopics, listsAnOrder, markupName */
/* global passagesOf, readPrices, statementsIn */
/* exported bestOfEachKind, factsInTab, quotedFacts */

/** @type {SmallPrintFact["kind"][]} The order on the card: what can cost the user most comes first. */
const FACT_ORDER = [
  "recurring",
  "transferOnly",
  "noWithdrawal",
  "sentFrom",
  "returnedTo",
  "slowDelivery",
  "noImprint",
  "reduced",
];

/** Nearly all of many prices are reduced on half of the labelled fakes' front pages, and on 7% of the others'. */
const MOSTLY_REDUCED = { leastPrices: 8, share: 0.85 };
/** Every price is reduced on such a page of any shop. */
const SALE_ADDRESS =
  /\b(?:sales?|outlet|clearance|deals?|offers|angebote|soldes|promo\w*|rebajas|ofertas|saldi|offerte|aanbiedingen|saldos|wyprzedaz)\b/;

/** Names of the parts of a page in which customers speak. A checkout's "order review" is none. */
const CUSTOMERS_PART = /\b(?:reviews?|comments?|testimonials?|jdgm|yotpo)\b/;
/** Parts of a page that are hidden only until the user opens them. */
const FOLDED_PART = 'details, [role="tabpanel"], [class*="accordion" i], [class*="collaps" i]';
/** A choice between one purchase and a subscription lies within this many levels and characters of either. */
const CHOICE_SIZE = { levels: 5, characters: 1200 };

/**
 * Keep one fact of each kind, in the card's order. A quotation with a figure says more than one without.
 * @param {SmallPrintFact[]} facts
 */
function bestOfEachKind(facts) {
  return FACT_ORDER.flatMap((kind) => {
    const ofKind = facts.filter((fact) => fact.kind === kind);
    return ofKind.find(({ quote = "" }) => /\d/.test(quote)) ?? ofKind[0] ?? [];
  });
}

/**
 * Return what the shop states on one of its pages.
 * @param {Document} page the one in the tab, or one that was fetched
 * @param {string} country the user's
 * @returns {SmallPrintFact[]}
 */
function quotedFacts(page, country) {
  const passages = passagesOf(page.body);
  const ending = location.hostname.split(".").pop() ?? "";
  const sellsToEu = ending === "eu" || isInEu(ending.toUpperCase()) || passages.some(({ text }) => text.includes("€"));
  const facts = passages.flatMap(({ text, element }, place) => {
    const choice = element.closest("label")?.control;
    const isTicked = choice instanceof HTMLInputElement && choice.checked;
    const tableHead = tableHeadOf(element);
    const stated = statementsIn(text, { country, sellsToEu, isTicked, tableHead, before: passages[place - 1]?.text });
    if (stated.length === 0 || isCustomersText(element)) return [];
    // A fetched page is never drawn, so only its markup can hide a text.
    if (!element.closest(FOLDED_PART) && (page === document ? !isShown(element) : element.closest("[hidden]")))
      return [];
    const isDeclined = choice?.matches('[type="radio"]') && !isTicked;
    return isDeclined || isBesideSinglePurchase(element) ? stated.filter(({ kind }) => kind !== "recurring") : stated;
  });
  return bestOfEachKind(facts);
}

/**
 * Return the text of a table's first row, if the element is one of its rows.
 * @param {Element} element
 */
function tableHeadOf(element) {
  const cells = element.matches("tr") ? element.closest("table")?.rows[0]?.cells : undefined;
  return [...(cells ?? [])].map(({ textContent }) => textContent).join(" ");
}

/** @param {Element} element */
function isCustomersText(element) {
  for (let part = element; part.parentElement && !part.matches("main, body"); part = part.parentElement) {
    const name = markupName(part);
    if (CUSTOMERS_PART.test(name) && !/order|checkout|cart/.test(name)) return true;
  }
  return false;
}

/**
 * Whether an element belongs to a choice in which the user may also buy just once.
 * @param {Element} element
 */
function isBesideSinglePurchase(element) {
  let part = element;
  for (let level = 0; level < CHOICE_SIZE.levels; level++) {
    const parent = part.parentElement;
    if (!parent || parent.matches("main, body") || (parent.textContent ?? "").length > CHOICE_SIZE.characters) break;
    part = parent;
  }
  const text = foldedText(part.textContent ?? "");
  return Object.values(SMALL_PRINT_WORDS).some(({ optional }) => optional.test(text));
}

/**
 * Note a checkout whose only choice of payment is a bank transfer.
 * @returns {SmallPrintFact[]}
 */
function paymentChoiceFacts() {
  const choices = /** @type {NodeListOf<HTMLInputElement>} */ (
    document.querySelectorAll('input[type="radio"][name*="payment" i]')
  );
  const labels = [...choices].map(({ labels }) => labels?.[0]?.innerText.replace(/\s+/g, " ").trim() ?? "");
  /** @type {(label: string) => boolean} */
  const isTransfer = (label) =>
    Object.values(SMALL_PRINT_WORDS).some(({ transfer }) => transfer.test(foldedText(label)));
  return labels.length === 1 && isTransfer(labels[0]) ? [{ kind: "transferOnly", quote: labels[0].slice(0, 100) }] : [];
}

/**
 * Note a German page that links to other legal pages, so that its footer is there, and to no imprint.
 * @returns {SmallPrintFact[]}
 */
function imprintFacts() {
  const { de, en } = SMALL_PRINT_WORDS;
  const topics = new Set([...document.links].flatMap((link) => linkTopics(link, [de])));
  // "Kontakt" is a word of many languages. A page that declares another language needs two German links.
  topics.delete("contact");
  const isGerman = topics.size >= (document.documentElement.lang.toLowerCase().startsWith("de") ? 1 : 2);
  if (!isGerman || topics.has("imprint")) return [];
  const addresses = [...document.links].map((link) => link.getAttribute("href"));
  const everything = foldedText([...passagesOf(document.body).map(({ text }) => text), ...addresses].join(" "));
  const namesImprint = de.links.imprint.test(everything) || en.links.imprint.test(everything);
  return namesImprint ? [] : [{ kind: "noImprint" }];
}

/** @returns {SmallPrintFact[]} */
function reductionFacts() {
  if (SALE_ADDRESS.test(addressText())) return [];
  const { prices, reduced } = readPrices();
  const isMostlyReduced = prices >= MOSTLY_REDUCED.leastPrices && reduced >= MOSTLY_REDUCED.share * prices;
  return isMostlyReduced ? [{ kind: "reduced", values: [String(reduced), String(prices)] }] : [];
}

/**
 * Return all the facts on the page in the tab.
 * @param {string} country the user's
 * @param {boolean} isCheckout
 */
function factsInTab(country, isCheckout) {
  const quoted = quotedFacts(document, country);
  // A checkout often has no footer, and its sums are no price tags.
  if (isCheckout || listsAnOrder()) return bestOfEachKind([...quoted, ...paymentChoiceFacts()]);
  return [...quoted, ...imprintFacts(), ...reductionFacts()];
}
