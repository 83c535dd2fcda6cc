// Names what an order was for, such as "Linen shirt and 2 more".
// The products that the user has looked at are held in the browser's memory, for an order whose own pages name none.
import "../../content/detect/hosts.js";
import { translateCount } from "../../shared/language.js";
import { stored } from "../storage.js";
import { parseMoney, parseValue } from "./money.js";
/* global Hosts */

/**
 * @typedef {import("./observation.js").Observation} Observation
 * @typedef {Pick<Observation, "items" | "pricedNames" | "prices">} Rows
 * @typedef {object} SeenProduct
 * @property {string} site
 * @property {number} time
 * @property {string} [name] Goods that are put in the cart from a list of products have none.
 * @property {number} [price]
 * @property {boolean} isInCart
 */

const REMEMBERED_PRODUCTS = 50;
const PRODUCT_LIFE = 2 * 60 * 60_000;
const LONGEST_NAME = 120;

const products = stored("session", "products", /** @type {SeenProduct[]} */ ([]));

/**
 * @param {Observation} observation Of a shop page.
 * @param {number} now
 */
export async function rememberProduct({ page, product, isAddedToCart }, now) {
  if (!product && !isAddedToCart) return;
  const [site, name] = [Hosts.site(page.hostname), product?.name];
  const price = Number(parseValue(product?.price, {})?.amount) || undefined;
  await products.update((all) => {
    const before = all.find((each) => each.site === site && each.name === name);
    const others = all.filter((each) => each !== before && now - each.time < PRODUCT_LIFE);
    const isInCart = Boolean(isAddedToCart || before?.isInCart);
    return [{ site, time: now, name, price, isInCart }, ...others].slice(0, REMEMBERED_PRODUCTS);
  });
}

/** @param {URL} shop */
export function forgetProducts(shop) {
  return products.update((all) => all.filter(({ site }) => site !== Hosts.site(shop.hostname)));
}

/**
 * Return a page's rows, completed from another page of the same order.
 * @param {Rows} page
 * @param {Rows} [other]
 * @returns {Rows}
 */
export function rowsOf(page, other) {
  const filled = (/** @type {keyof Rows} */ part) => (page[part].length > 0 ? page[part] : (other?.[part] ?? []));
  return { items: filled("items"), pricedNames: filled("pricedNames"), prices: filled("prices") };
}

/**
 * Find what was bought among the products that the user looked at. It is those that the order's summary names, else the
 * only one that went into the cart, else the only one that costs just what the goods cost.
 * @param {SeenProduct[]} seen
 * @param {Rows} rows
 * @param {number} total NaN if it is not known.
 */
function boughtAmong(seen, { pricedNames, prices }, total) {
  const named = pricedNames.filter((name) => seen.some((product) => product.name === name));
  if (named.length > 0) return named;
  const sums = [total, ...prices.map((price) => Number(parseMoney(price)?.amount))];
  const inCart = seen.filter(({ isInCart }) => isInCart);
  const candidates = inCart.length > 0 ? inCart : seen;
  const isOnlyInCart = inCart.length === 1 && !(Number(inCart[0].price) > total);
  const [product, other] = isOnlyInCart ? inCart : candidates.filter(({ price }) => price && sums.includes(price));
  return product?.name && !other ? [product.name] : [];
}

/** @param {string[]} names */
function summarise([first, ...others]) {
  const letters = [...first.replace(/[\p{Cc}\s]+/gu, " ")];
  const name = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : letters.join("");
  return others.length > 0 ? translateCount("itemAndMore", others.length, name) : name;
}

/**
 * @param {Observation} confirmation
 * @param {{shop: URL, checkout?: {rows?: Rows}, total?: string}} order `checkout` only if the order follows one.
 * @param {number} now
 * @returns {Promise<string | undefined>}
 */
export async function itemOf(confirmation, { shop, checkout, total }, now) {
  // The checkout comes first, since a confirmation is the more likely to advertise other goods.
  const rows = rowsOf(checkout?.rows ?? confirmation, confirmation);
  const site = Hosts.site(shop.hostname);
  const seen = (await products.get()).filter((each) => each.site === site && now - each.time < PRODUCT_LIFE);
  const sources = [confirmation.markedItems, rows.items, checkout ? boughtAmong(seen, rows, Number(total)) : []];
  const names = sources.find((each) => each.length > 0);
  return names && summarise([...new Set(names)]);
}
