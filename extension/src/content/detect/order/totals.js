// Finds the total on a checkout or confirmation: by its label, by its markup, or as the sum of those above it.
/* global wording, isReadLanguage, pricePattern, plainText, isShown, isRendered, markupName, textNodes */
/* exported shownSums, printedTotal, orderSums, isBarePrice, labelKind, partsOf */

/**
 * @typedef {object} Sum
 * @property {string} text The price as printed.
 * @property {number} value Its digits, which are enough to add up prices that are printed alike.
 * @property {Element} element
 * @property {string} label
 * @property {boolean} isItem It stands beside a product's link or picture, or in a row of several columns.
 */

const NOT_PRICES =
  'script, style, select, del, s, nav, footer:not(main *, section *, article *, aside *), [aria-busy="true"]';
const MINI_CART = `body > header, #header, [role="banner"], [class*="mini-cart" i], [class*="minicart" i], [class*="basket-mini"], .offcanvas,
  .dropdown-menu, [class*="cart-drawer"]:not(body)`;
const MOST_SUMS = 200;

/** @param {Node} node */
function shownText(node) {
  if (node instanceof Text) return plainText(node.data);
  if (!(node instanceof HTMLElement) || node.matches("del, s, script, style")) return "";
  if (!isRendered(node)) return "";
  const cents = node.querySelector("sup")?.textContent ?? "";
  return plainText(
    /^\d\d$/.test(cents) ? node.innerText.replace(RegExp(`(?<=\\d)${cents}(?=\\D*$)`), ".$&") : node.innerText,
  );
}

/** @param {string} text */
const withoutNotes = (text) => text.replace(/\((?![a-z]{3}\))[^)]*\)/g, " ").trim();

/** @param {string} text */
const isBarePrice = (text) => pricePattern().test(text) && !/[\p{L}\d]/u.test(text.replace(pricePattern(), ""));

/**
 * Find the text node or element that holds the whole of a price, whose sign and cents may be in neighbouring elements.
 * @param {Text} node
 */
function priceHolder(node) {
  /** @type {Node | undefined} */
  let holder = pricePattern().test(withoutNotes(plainText(node.data))) ? node : undefined;
  for (let up = node.parentElement, depth = 0; up && depth < 3; up = up.parentElement, depth++) {
    if (up.childElementCount > 6) break;
    const text = shownText(up);
    if (isBarePrice(text) || (!holder && text.length < 60 && pricePattern().test(withoutNotes(text)))) holder = up;
    else if (holder) break;
  }
  return holder;
}

/**
 * Classify a price's label as "grand", "total" or "part". Any other label gives undefined.
 * @param {string} label
 */
function labelKind(label) {
  const words = label.replace(/\(\d+ \p{L}+\)/u, "");
  const bare = withoutNotes(words).replace(/[\d.,]+ ?%/, "");
  const isCharge = wording("charge").test(bare) && !wording("included").test(words);
  if (wording("partial").test(words) || isCharge || /sub-?tota/.test(words)) return "part";
  if (bare.length > 45 || /\d/.test(bare)) return undefined;
  if (wording("grandTotal").test(bare)) return "grand";
  return wording("total").test(bare) ? "total" : undefined;
}

/**
 * Find the words that label a price: those before it in its row or, where the row starts with a price, those after it.
 * A column's heading is in another row, so it never labels an item's price.
 * @param {Node} holder
 * @returns {{label: string, beside?: Node, code?: string}}
 */
function labelOf(holder) {
  let code;
  for (let node = holder, depth = 0; node.parentNode && depth < 6; node = node.parentNode, depth++) {
    const place = [...node.parentNode.childNodes].indexOf(/** @type {ChildNode} */ (node));
    const row = [...node.parentNode.childNodes].map((beside) => ({ beside, label: "" }));
    const filled = (/** @type {typeof row} */ cells) =>
      cells.map(({ beside }) => ({ beside, label: shownText(beside) })).filter(({ label }) => label);
    const before = filled(row.slice(Math.max(0, place - 30), place));
    const isPriceFirst = !before.length || isBarePrice(before[0].label);
    let notes = "";
    for (const { beside, label } of isPriceFirst ? filled(row.slice(place + 1, place + 6)) : before.reverse()) {
      const bare = withoutNotes(label);
      if (isBarePrice(`${bare} 1`)) code ??= bare;
      else if (!/[\p{L}\d]/u.test(bare) || bare.search(wording("included")) === 0) notes += ` ${label}`;
      else if (pricePattern().test(bare)) return { label: "", code };
      // What follows a price may be only a remark on it, with the label further out.
      else if (isPriceFirst && !before.length && !labelKind(label)) break;
      else return { label: label + notes, beside, code };
    }
  }
  return { label: "", code };
}

/**
 * @param {Node} holder
 * @returns {Sum | undefined}
 */
function readSum(holder) {
  const whole = shownText(holder);
  const text = pricePattern().exec(withoutNotes(whole))?.[0];
  const element = holder instanceof Element ? holder : holder.parentElement;
  if (!text || !element) return undefined;
  const place = whole.lastIndexOf(text);
  const [before, after] = [whole.slice(0, place), whole.slice(place + text.length)];
  const own = /\p{L}/u.test(before) ? before : labelKind(after.split(wording("included"))[0]) && after;
  const { label, beside, code } = own ? { label: own } : labelOf(holder);
  const isLinked = beside instanceof Element && (beside.matches("a") || beside.querySelector("a, img, input") !== null);
  const columns = [...(element.closest("tr")?.cells ?? [])].filter((cell) => cell.textContent?.trim()).length;
  return {
    text: code ? `${code} ${text}` : text,
    value: Number(text.replace(/\D/g, "")) * (/^\D*[-−]/.test(text) ? -1 : 1),
    element,
    label: label.trim(),
    isItem: isLinked || columns > 2,
  };
}

/** Return the page's visible prices, in order. */
function shownSums() {
  /** @type {Set<Node>} */
  const holders = new Set();
  for (const node of textNodes()) {
    if (holders.size >= MOST_SUMS) break;
    const parent = node.parentElement;
    const text = node.data.trim(); // A template may leave hundreds of spaces around a price.
    if (text.length > 400 || !/\p{Nd}/u.test(text) || !parent || parent.closest(NOT_PRICES)) continue;
    const holder = isShown(parent) && priceHolder(node);
    if (holder) holders.add(holder);
  }
  const sums = [...holders].flatMap((holder) => readSum(holder) ?? []);
  // The figure in a label such as "VAT 20%" leads to its row's price a second time.
  const repeats = (/** @type {Sum} */ { element, text }, /** @type {Sum | undefined} */ next) =>
    next?.text === text && next.element !== element && element.contains(next.element);
  return sums.filter((sum, place) => !repeats(sum, sums[place + 1]));
}

/**
 * Leave out the prices in a small cart beside the page.
 * @param {Sum[]} sums
 */
function orderSums(sums) {
  return sums.filter(({ element }) => !element.closest(MINI_CART));
}

/**
 * Find two or more prices just above this one that add up to it.
 * @param {Sum[]} sums
 * @param {Sum} sum
 */
function partsOf(sums, sum) {
  const above = sums.slice(0, sums.indexOf(sum)).slice(-8).reverse();
  let added = 0;
  const last = above.findIndex(({ value }, place) => (added += value) === sum.value && place > 0);
  return above.slice(0, last + 1);
}

/**
 * Whether the price's own element or its row is named so, and not as a part.
 * @param {Sum} sum
 * @param {RegExp} name
 */
function isMarkedAs({ element }, name) {
  const names = [element, element.parentElement, element.parentElement?.parentElement].map(markupName);
  const nearest = names.find((each) => /total/.test(each)) ?? "";
  return name.test(nearest) && !/sub-?total|item|product|tax|shipping|discount|saving/.test(nearest);
}

/**
 * Guess the total where no label can be read. It is a row that is marked as some total, or a last row that repeats the
 * price above it, as with free shipping.
 * @param {Sum[]} sums
 * @param {Sum[]} rows Those that may be the total.
 */
function likeliestTotal(sums, rows) {
  const [above, last] = sums.slice(-2);
  const isRepeated = last && rows.includes(last) && last.label && last.value === above.value;
  return rows.findLast((sum) => isMarkedAs(sum, /total/)) ?? (isRepeated ? last : undefined);
}

/**
 * Find the page's total. `isGuessed` is set if nothing on the page calls it the total.
 * `isAside` is set if it stands only in a small cart beside the page.
 * @param {Sum[]} all The page's prices.
 * @returns {{text: string, element: Element, isGuessed: boolean, isAside: boolean} | undefined}
 */
function printedTotal(all) {
  const main = orderSums(all);
  for (const sums of [main, all]) {
    // The emptied cart in the page's frame has a total too.
    const whole = sums.filter(({ value, label }) => value > 0 && labelKind(label) !== "part");
    const rows = whole.filter(({ isItem }) => !isItem);
    const added = rows.findLast((sum) => partsOf(sums, sum).length > 0);
    const labelled = whole.findLast(({ label }) => labelKind(label) === "total");
    const named =
      whole.findLast(({ label }) => labelKind(label) === "grand") ??
      // "Basket total" is a part if a later line adds to it.
      (labelled && added && partsOf(sums, added).includes(labelled) ? added : labelled) ??
      rows.findLast((sum) => isMarkedAs(sum, /(?:grand|order|final)-?total|total-?(?:due|amount|to-?pay)/));
    const total = named ?? added ?? (isReadLanguage() ? undefined : likeliestTotal(sums, rows));
    if (total) return { text: total.text, element: total.element, isGuessed: !named, isAside: sums === all };
  }
  return undefined;
}
