// Reads the names of what is bought from the rows of a checkout's or a confirmation's summary.
// A row with a price may also be a charge or an advertisement, so it must show a quantity or add up to the order's sum.
/* global wording, pricePattern, spacedText, plainText, isRendered, textNodes, markupName */
/* global BUTTONS, isBuyButton, orderSums, isBarePrice, labelKind, partsOf */
/* exported printedItems */

/**
 * @typedef {object} ItemRow
 * @property {Element} element
 * @property {string} name
 * @property {Sum} sum Its last price, which is that of the whole line.
 * @property {boolean} hasQuantity
 * @property {boolean} looksLikeGoods It has a quantity, a bare count, a picture or a link.
 */

/** How many elements a row may lie above its price, and how many it may hold. */
const ROW_DEPTH = 8;
const ROW_ELEMENTS = 150;
const MOST_PRICES = 80;
const ROW = 'tr, [role="row"]';
const CELL = 'td, [role="cell"]';
const NOT_NAMES = `address, button, select, script, style, del, s, [role="button"],
  a:is([class*="btn"], [class*="remove" i], [class*="delete" i])`;
const TIMES = /^\d{1,3} ?[x×](?: |$)|(?:^| )[x×] ?\d{1,3}$|^[x×]$/;
const COUNT = /^\d{1,3}$/;

/**
 * Return the visible pieces of text in an element, each with the element that holds it.
 * @param {Element} element
 */
function textPieces(element) {
  return [...textNodes([element])].flatMap(({ data, parentElement: holder }) => {
    const text = spacedText(data);
    return text && holder && !holder.closest(NOT_NAMES) && isRendered(holder) ? [{ text, holder }] : [];
  });
}

/**
 * Whether a piece of text may be a name, and is no price, label, remark on a price, or personal detail.
 * @param {string} text
 */
function mayBeName(text) {
  const words = plainText(text).replace(TIMES, "");
  const isRemark = [wording("quantity"), wording("priceLabel"), wording("included")].some(
    (word) => words.replace(/^\(/, "").search(word) === 0,
  );
  const isPersonal = /@|:\/\/|\d(?:[ -]?\d){12}/.test(words);
  const isMoney = pricePattern().test(words) || isBarePrice(`${words} 1`);
  return /\p{L}{2}/u.test(words) && !words.endsWith(":") && !isMoney && !isRemark && !isPersonal;
}

/** @param {Element} element */
const namesIn = (element) => textPieces(element).filter(({ text }) => mayBeName(text));

/**
 * Return the pieces of a row that are a bare count, and no part of a price.
 * @param {Element} row
 * @param {Sum[]} sums
 */
function countsIn(row, sums) {
  // A short row can itself be taken for a price's element, and its count is no part of that price.
  const isInPrice = (/** @type {Element} */ holder) =>
    sums.some(({ element }) => element.contains(holder) && isBarePrice(plainText(element.textContent)));
  return textPieces(row).filter(({ text, holder }) => COUNT.test(text) && !isInPrice(holder));
}

/**
 * Whether a row says "2 ×" or "Qty: 2", or has a count in a table's cell or in an element that is named for it.
 * @param {Element} row
 * @param {Sum[]} sums
 */
function showsQuantity(row, sums) {
  const isQuantity = (/** @type {string} */ text) => TIMES.test(text) || text.search(wording("quantity")) === 0;
  return (
    textPieces(row).some(({ text }) => isQuantity(plainText(text))) ||
    countsIn(row, sums).some(({ holder }) => holder.matches(CELL) || /qty|quantity/.test(markupName(holder)))
  );
}

/**
 * Return the elements around a price that could be its row, from the inside out.
 * @param {Element} price
 * @param {Element} total No item's row holds it.
 */
function possibleRows(price, total) {
  const rows = [];
  /** @type {Element | null} */
  let element = price;
  for (; element && rows.length < ROW_DEPTH; element = element.parentElement) {
    if (element.contains(total) || element.querySelectorAll("*").length > ROW_ELEMENTS) break;
    rows.push(element);
    if (element.matches(ROW)) break;
  }
  return rows;
}

/**
 * Find a price's row. It is the nearest element around it that holds a name, widened for as long as that adds only
 * figures and pictures. If the quantity stands further out, with no other price in between, the row reaches to there.
 * @param {Sum} sum
 * @param {Sum[]} sums
 * @param {Element} total
 */
function rowOf(sum, sums, total) {
  const around = possibleRows(sum.element, total);
  const named = around.map((element) => ({ element, names: namesIn(element).length })).filter(({ names }) => names > 0);
  const row = named.findLast(({ names }) => names === named[0].names)?.element;
  if (!row) return undefined;
  const pricesIn = (/** @type {Element} */ outer) => sums.filter(({ element }) => outer.contains(element)).length;
  const wider = around.slice(around.indexOf(row)).filter((element) => pricesIn(element) === pricesIn(row));
  return wider.find((element) => showsQuantity(element, sums)) ?? row;
}

/**
 * Choose the product's name among a row's texts: the one that its picture repeats, one marked as a name, or the first.
 * @param {Element} row
 */
function nameIn(row) {
  const names = namesIn(row);
  const pictured = [...row.querySelectorAll("img")].map(({ alt }) => spacedText(alt));
  const isMarked = (/** @type {Element} */ holder) =>
    holder.closest("h2, h3, h4, h5, h6") !== null ||
    [holder, holder.parentElement].some((each) => /(?<![a-z])(?:name|title)(?![a-z])/.test(markupName(each)));
  const { text } =
    names.find((name) => pictured.includes(name.text)) ?? names.find(({ holder }) => isMarked(holder)) ?? names[0];
  return text.replace(TIMES, "").trim();
}

/**
 * @param {Element} element
 * @param {Sum} sum
 * @param {Sum[]} sums
 * @returns {ItemRow | undefined} undefined for a sum, a charge, a choice, or goods that are only on offer
 */
function readItemRow(element, sum, sums) {
  const hasQuantity = showsQuantity(element, sums);
  // A box beside an item may offer to wrap it. Beside anything else it offers an extra.
  if (element.querySelector(hasQuantity ? '[type="radio"]' : '[type="radio"], [type="checkbox"]')) return undefined;
  if ([...element.querySelectorAll(`${BUTTONS}, a`)].some(isBuyButton)) return undefined;
  const name = nameIn(element);
  const isIllustrated = element.querySelector("img, picture, a[href]:not([href^='#'])") !== null;
  const isSumOrCharge = labelKind(plainText(name)) !== undefined;
  if (isSumOrCharge && !element.querySelector("img")) return undefined;

  const looksLikeGoods = hasQuantity || isIllustrated || countsIn(element, sums).length > 0;
  return { element, name, sum, hasQuantity, looksLikeGoods };
}

/**
 * Whether the rows' prices make up the total, a subtotal below them, or the total together with the charges.
 * @param {ItemRow[]} rows
 * @param {Sum[]} sums
 * @param {Sum} total
 */
function addsUp(rows, sums, total) {
  const added = rows.reduce((sum, row) => sum + row.sum.value, 0);
  const last = rows[rows.length - 1].sum;
  const below = sums.slice(sums.indexOf(last) + 1, sums.indexOf(total) + 1);
  const isOfGoods = (/** @type {Sum} */ { label }) => !wording("charge").test(label) || wording("included").test(label);
  return below.some((sum) => sum.value === added && isOfGoods(sum)) || partsOf(sums, total).at(-1) === rows[0].sum;
}

/**
 * Read the order's rows. `items` are the names that the page itself bears out. `pricedNames` and `prices` are all the
 * names and prices down to the total, which the background compares with the products that the user has looked at.
 * @param {Sum[]} pageSums
 * @param {Element | undefined} totalElement
 */
function printedItems(pageSums, totalElement) {
  const sums = orderSums(pageSums);
  const total = sums.find(({ element }) => element === totalElement);
  // A page without a total has no summary of the order, and its prices are advertisements.
  if (!total) return {};
  // A row with a unit price and a line's price is entered twice, and the second stays.
  const lastSums = new Map(sums.slice(0, MOST_PRICES).map((sum) => [rowOf(sum, sums, total.element), sum]));
  const rows = [...lastSums].flatMap(
    ([element, sum]) => (element && sum.value >= 0 && readItemRow(element, sum, sums)) || [],
  );
  const goods = rows.filter(({ looksLikeGoods }) => looksLikeGoods);
  const lists = [...Map.groupBy(goods, ({ element }) => element.parentNode).values()];
  const counted = lists.filter((list) => list.some(({ hasQuantity }) => hasQuantity)).flat();
  const bought = counted.length > 0 ? counted : (lists.find((list) => addsUp(list, sums, total)) ?? []);

  const summary = sums.slice(0, sums.indexOf(total) + 1).slice(-10);
  return {
    items: [...new Set(bought.map(({ name }) => name))],
    pricedNames: rows.filter((row) => summary.includes(row.sum) && !row.looksLikeGoods).map(({ name }) => name),
    prices: summary.filter(({ label }) => labelKind(label) && !wording("charge").test(label)).map(({ text }) => text),
  };
}
