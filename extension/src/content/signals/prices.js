// Counts the price tags on a page, and how many of them are reduced. It reads no currency and no language.
/* exported readPrices */

/** These bound the work on a page of any size. */
const PRICE_LIMITS = { texts: 12_000, figures: 400, offers: 120 };
/** A longer text is a sentence, and one with more letters beside the figure is no price tag. */
const TAG_TEXT = { longest: 48, mostLetters: 16, shortWord: 4 };
/** The figures of one offer stand at most this many elements apart, and are at most this many. */
const OFFER_SIZE = { levels: 6, figures: 6 };

const PRICE_SIGN =
  /\p{Sc}|[円元]|(?<![a-zß-ӿ])(?:zł|kč|лв|lei|ft|kr|fr|rs|usd|eur|gbp|chf|cad|aud|nzd|sek|nok|dkk|pln|czk|huf|ron|jpy|inr|mxn|brl|aed)(?![a-zß-ӿ])/u;
/** Matches a letter in lower-case text. `\p{L}` takes longer to compile than most pages take to read. */
const TAG_LETTER = /[a-zß-\u1fff\u3040-\ud7ff]/g;
const PRICE_FIGURE = /\d+(?:[.,'’ ]\d{3}(?!\d))*(?:[.,€]\d{1,2}(?!\d))?/g;
const NOT_SHOWN_AS_TEXT = new Set(["script", "style", "noscript", "option", "textarea", "title"]);
/** What a product's tile holds and its price tag does not. */
const TILE_PARTS = "img, picture, h1, h2, h3, h4, li, tr, article";
/** How the usual shop programs name a former price. Some also call the only price "regular", so it takes a lower one. */
const FORMER_PRICE =
  /old|compare|strike|line-?through|regular|original|normal|non-sale|list-?price|\bwas|rrp|uvp|msrp/i;
/** The cents that people choose. Others come from a formula. */
const USUAL_CENTS = new Set([0, 49, 50, 90, 95, 99]);

/**
 * @typedef {{amount: number, holder: Element, letters: number, isUnsigned: boolean}} PriceFigure `letters` counts those
 *   beside the price. A figure without a currency sign counts only as the former price of one that has a sign.
 * @typedef {{amount: number, former: number}} PriceOffer `former` is 0 unless the price is reduced.
 */

/** A text node that is short enough to be part of a price tag. A longer one is kept with an empty `text`. */
class ShortText {
  /**
   * @param {string} text
   * @param {Text} node
   */
  constructor(text, node) {
    this.text = text;
    this.node = node;
  }

  /** The element around the text. It is looked up on demand, since few texts need it and it is the slowest step. */
  get holder() {
    return /** @type {Element} */ (this.node.parentElement);
  }
}

/** @returns {ShortText[]} */
function shortTexts() {
  const texts = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let seen = 0; seen < PRICE_LIMITS.texts; seen++) {
    const node = /** @type {Text | null} */ (walker.nextNode());
    if (!node) break;
    const text = node.length < 400 ? node.data.trim() : "";
    if (text) texts.push(new ShortText(text.length <= TAG_TEXT.longest ? text : "", node));
  }
  return texts;
}

/**
 * Read "1.299,00" and "1,299.00" alike: a last separator before one or two digits starts the cents.
 * @param {string} figure
 */
function amountOf(figure) {
  const [, whole, cents = ""] = /** @type {RegExpExecArray} */ (/^(.*?)(?:[.,€](\d{1,2}))?$/.exec(figure));
  return Number(`${whole.replace(/\D/g, "")}.${cents}`);
}

/** @param {{holder: Element}} figure */
function isNamedPrice({ holder }) {
  return holder.closest('[class*="price" i]:not(body)') !== null;
}

/** @param {ShortText | undefined} neighbour */
function isLoneSign(neighbour) {
  return neighbour !== undefined && /^\D{1,5}$/.test(neighbour.text) && PRICE_SIGN.test(neighbour.text.toLowerCase());
}

/**
 * The text at `place` with the sign and the cents that stand in elements of their own, and the last place that it uses.
 * @param {ShortText[]} texts
 * @param {number} place
 * @param {boolean} signIsFree whether the text before it belongs to no earlier price
 */
function joinedTag(texts, place, signIsFree) {
  let text = texts[place].text.replace(/\s+/g, " ").toLowerCase();
  let end = place;
  const isNear = (/** @type {number} */ other) => texts[other] && sharedParent(texts[place], texts[other], 3);
  if (/\d[.,]?$/.test(text) && !/[.,]\d\d?$/.test(text)) {
    const next = /^[.,]$/.test(texts[place + 1]?.text) ? place + 2 : place + 1;
    const cents = /^[.,]?(\d\d)([^\d%]{0,4})$/.exec(texts[next]?.text ?? "");
    if (cents && isNear(next) && (!cents[2] || PRICE_SIGN.test(cents[2].toLowerCase())))
      [text, end] = [`${text.replace(/[.,]$/, "")}.${cents[1]}${cents[2].toLowerCase()}`, next];
  }
  if (PRICE_SIGN.test(text)) return { text, end };
  const unsigned = isFigureOfPrice(texts[place]) ? { text, end, isUnsigned: true } : null;
  if (!/^\d[\d.,'’ ]*[–-]?$/.test(text)) return unsigned;
  if (signIsFree && isLoneSign(texts[place - 1]) && isNear(place - 1)) return { text, end };
  if (isLoneSign(texts[end + 1]) && isNear(end + 1)) return { text, end: end + 1 };
  // A style sheet may draw the sign.
  return /[.,]\d\d$/.test(text) && isNamedPrice(texts[place]) ? { text, end } : unsigned;
}

/**
 * Whether a text without a currency sign may be a former price: it ends in a figure, and is struck or named as a price.
 * @param {ShortText} short
 */
function isFigureOfPrice(short) {
  return /\d$/.test(short.text) && short.holder.matches('del, s, strike, [class*="price" i]');
}

/** @returns {PriceFigure[]} in the order of the page */
function priceFigures() {
  const texts = shortTexts();
  /** @type {PriceFigure[]} */
  const figures = [];
  let used = -1;
  for (let place = 0, tried = 0; place < texts.length && tried < PRICE_LIMITS.figures; place++) {
    if (place <= used || !/\d/.test(texts[place].text)) continue;
    const tag = joinedTag(texts, place, place - 1 > used);
    if (!tag) continue;
    const { holder } = texts[place];
    if (NOT_SHOWN_AS_TEXT.has(holder.localName)) continue;
    used = tag.end;
    const letters = tag.text.replace(PRICE_SIGN, "").match(TAG_LETTER)?.length ?? 0;
    const found = tag.text.replace(/[\d.,]+ ?%/g, "").match(PRICE_FIGURE) ?? [];
    // Two figures are a range of prices; with words between them they are an instalment or a bundle.
    if (letters > TAG_TEXT.mostLetters || found.length > (letters > 3 ? 1 : 2)) continue;
    tried++;
    const amount = amountOf(found[0] ?? "0");
    const isSaving = /^[-−–]/.test(tag.text);
    const isUnsigned = "isUnsigned" in tag;
    if (amount > 0 && !isSaving && holder.checkVisibility()) figures.push({ amount, holder, letters, isUnsigned });
  }
  return figures.filter(
    (figure, place) =>
      !figure.isUnsigned || [figures[place - 1], figures[place + 1]].some((other) => isFormerPriceOf(figure, other)),
  );
}

/**
 * @param {PriceFigure} figure
 * @param {PriceFigure | undefined} other
 */
function isFormerPriceOf(figure, other) {
  if (!other || other.isUnsigned || other.amount >= figure.amount) return false;
  const parent = sharedParent(figure, other, 2);
  return parent !== null && !parent.querySelector("img") && (isFormerPrice(figure, other) || hasBadge(figure, other));
}

/**
 * The nearest element that holds both, if it is within `levels` of the first.
 * @param {{holder: Element}} one
 * @param {{holder: Element}} other
 * @param {number} levels
 */
function sharedParent(one, other, levels) {
  /** @type {Element | null} */
  let parent = one.holder;
  for (let level = 0; parent && level <= levels; level++, parent = parent.parentElement) {
    if (parent.contains(other.holder)) return parent;
  }
  return null;
}

/**
 * Figures that stand together, with no picture or heading among them, are one offer's.
 * @param {PriceFigure[]} figures
 */
function priceGroups(figures) {
  /** @type {PriceFigure[][]} */
  const groups = [];
  for (const [place, figure] of figures.entries()) {
    const parent = place > 0 && sharedParent(figure, figures[place - 1], OFFER_SIZE.levels);
    const around = figures.slice(Math.max(0, place - OFFER_SIZE.figures), place + OFFER_SIZE.figures);
    const isFew = parent && around.filter(({ holder }) => parent.contains(holder)).length <= OFFER_SIZE.figures;
    if (isFew && standTogether(parent, figures[place - 1], figure)) groups[groups.length - 1].push(figure);
    else groups.push([figure]);
  }
  return groups;
}

/**
 * Whether no picture, heading or list item lies between two figures, or around only one of them.
 * @param {Element} parent the nearest element that holds both
 * @param {PriceFigure} first
 * @param {PriceFigure} second
 */
function standTogether(parent, first, second) {
  const children = [...parent.children];
  const [from, to] = [first, second].map(({ holder }) => children.findIndex((child) => child.contains(holder)));
  // A figure in the parent's own text has no child: then only the other's counts.
  const between = children.slice(from < 0 ? to : from, (to < 0 ? from : to) + 1);
  return !between.some((child) => child.matches(TILE_PARTS) || child.querySelector(TILE_PARTS));
}

/**
 * Whether a figure is struck through by tag or by style, or named as a former price. Its parents count too.
 * @param {PriceFigure} figure
 * @param {PriceFigure} lower
 */
function isFormerPrice({ holder }, lower) {
  /** @type {Element | null} */
  let element = holder;
  for (; element && !element.contains(lower.holder); element = element.parentElement) {
    const names = (element.getAttribute("class") ?? "").replace(/[bgs]old|holder|font-normal/gi, "");
    if (["del", "s", "strike"].includes(element.localName) || FORMER_PRICE.test(names)) return true;
    if (getComputedStyle(element).textDecorationLine.includes("line-through")) return true;
  }
  return false;
}

/**
 * Whether a badge such as "-30%" beside the two figures gives the step between them.
 * @param {PriceFigure} higher
 * @param {PriceFigure} lower
 */
function hasBadge(higher, lower) {
  const around = sharedParent(higher, lower, OFFER_SIZE.levels)?.textContent?.slice(0, 500) ?? "";
  const badge = /[-−–]\s?(\d\d?)\s?%|(\d\d?)\s?%\s?off/i.exec(around);
  return badge !== null && Math.abs(Number(badge[1] ?? badge[2]) - 100 * (1 - lower.amount / higher.amount)) < 1.5;
}

/**
 * @param {PriceFigure[]} group
 * @returns {PriceOffer}
 */
function offerOf(group) {
  const most = Math.max(...group.map(({ amount }) => amount));
  const lower = group.filter(({ amount }) => amount < most);
  /** @type {(one: PriceFigure, other: PriceFigure) => PriceFigure} */
  const plainer = (one, other) => (other.letters < one.letters ? other : one);
  // "Save $30" and "€1.20/kg" are not the price to pay.
  const paid = lower.reduce(plainer, lower[0]);
  const highest = group.filter(({ amount }) => amount === most);
  const isReduced = paid && (highest.some((figure) => isFormerPrice(figure, paid)) || hasBadge(highest[0], paid));
  return isReduced ? { amount: paid.amount, former: most } : { amount: group[0].amount, former: 0 };
}

/** @returns {{prices: number, reduced: number, discount: number, odd_cents: number}} the median discount, in percent */
function readPrices() {
  // "Gifts under $50" and "Free shipping from $100" offer nothing.
  const isTag = (/** @type {PriceFigure} */ figure) => figure.letters <= TAG_TEXT.shortWord || isNamedPrice(figure);
  const groups = priceGroups(priceFigures()).filter((group) => group.length > 1 || isTag(group[0]));
  const offers = groups.slice(0, PRICE_LIMITS.offers).map(offerOf);
  const discounts = offers.flatMap(({ amount, former }) => (former ? Math.round(100 * (1 - amount / former)) : []));
  discounts.sort((one, other) => one - other);
  return {
    prices: offers.length,
    reduced: discounts.length,
    discount: discounts[discounts.length >> 1] ?? 0,
    odd_cents: offers.filter(({ amount }) => !USUAL_CENTS.has(Math.round(amount * 100) % 100)).length,
  };
}
