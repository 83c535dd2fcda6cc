// Remembers, in the browser's memory, the clues that each shop has given about its currency on any page.
// A product page often declares it, while the checkout and the confirmation print a bare "$".
import "../../content/detect/hosts.js";
import { parseMoney } from "./money.js";
/* global Hosts */

/**
 * @typedef {import("./observation.js").Observation} Observation
 * @typedef {Pick<import("./money.js").Hints, "currency" | "named" | "hasUsAddress"> & {host: string}} Clues
 */

const REMEMBERED_SHOPS = 30;

/**
 * Drop a usual prefix such as "www." from the host. Any other first label stays, as it may name a shop on a shared
 * host.
 * @param {URL} address
 */
const shopHost = (address) => address.hostname.replace(/^(?:www|m|shop|store|checkout|secure|pay)\./, "");

/** @returns {Promise<Clues[]>} */
async function recentClues() {
  return /** @type {Clues[]} */ ((await chrome.storage.session.get("currencies")).currencies ?? []);
}

/**
 * Store a page's clues. They replace those of an earlier page, since the user may have switched currencies.
 * @param {URL} shop
 * @param {Observation} observation
 */
export async function rememberCurrency(shop, { currency, namedCurrencies, hasUsAddress }) {
  if (!currency && !namedCurrencies.length && !hasUsAddress) return;
  const [host, all] = [shopHost(shop), await recentClues()];
  const before = all.find((clues) => clues.host === host);
  const clues = {
    host,
    currency: currency ?? before?.currency,
    named: namedCurrencies.length ? namedCurrencies : before?.named,
    hasUsAddress: hasUsAddress || before?.hasUsAddress,
  };
  const others = all.filter((each) => each !== before);
  await chrome.storage.session.set({ currencies: [clues, ...others].slice(0, REMEMBERED_SHOPS) });
}

/**
 * @param {URL} shop
 * @param {Observation} confirmation
 * @param {string | undefined} checkoutTotal Its currency may be spelt out, as in "CAD $84.00".
 * @returns {Promise<import("./money.js").Hints>}
 */
export async function currencyHints(shop, { currency, namedCurrencies, hasUsAddress, language }, checkoutTotal) {
  const before = (await recentClues()).find(({ host }) => host === shopHost(shop));
  const spelt = /[¥￥]/.test(checkoutTotal ?? "") ? undefined : parseMoney(checkoutTotal)?.currency;
  const isAmerican = Hosts.marketplace(shop.hostname) === "amazon" && shop.hostname.endsWith(".com");
  return {
    currency: spelt ?? currency,
    earlier: before?.currency ?? (isAmerican ? "USD" : undefined),
    named: namedCurrencies.length ? namedCurrencies : before?.named,
    host: shop.hostname,
    language,
    hasUsAddress: hasUsAddress || before?.hasUsAddress,
  };
}
