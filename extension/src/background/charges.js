// Carries a recurring charge from the page that mentions it to the shop's checkout. That one sentence is held in memory,
// and goes with its tab.
import { askService } from "./advice.js";
import { stored } from "./storage.js";

const LONGEST_TEXT = 500;

/** @typedef {{shop: string, isPrivate: boolean, quote: string, url: string}} SeenCharge */

/** By tab. A tab keeps the last one that it showed. */
const charges = stored("session", "charges", /** @type {Record<number, SeenCharge | undefined>} */ ({}));

chrome.tabs.onRemoved.addListener((tabId) => charges.update((all) => ({ ...all, [tabId]: undefined })));

/** @param {string} shopUrl */
async function shopAt(shopUrl) {
  return (await askService([shopUrl]))?.[0]?.shop;
}

/**
 * @param {{id: number, incognito: boolean}} tab
 * @param {string} shopUrl
 * @param {Record<string, unknown>} message
 */
export async function noteCharge(tab, shopUrl, { quote, url }) {
  const { origin } = new URL(shopUrl);
  if (typeof quote !== "string" || typeof url !== "string" || !url.startsWith(`${origin}/`)) return;
  const shop = await shopAt(shopUrl);
  const texts = { quote: quote.slice(0, LONGEST_TEXT), url: url.slice(0, LONGEST_TEXT) };
  if (shop) await charges.update((all) => ({ ...all, [tab.id]: { shop, isPrivate: tab.incognito, ...texts } }));
}

/**
 * Return a charge that any open tab has shown at this shop, since a checkout may open in a new one.
 * @param {{incognito: boolean}} tab
 * @param {string} shopUrl
 * @returns {Promise<SmallPrintFact | null>}
 */
export async function earlierCharge(tab, shopUrl) {
  const seen = Object.values(await charges.get()).filter((charge) => charge?.isPrivate === tab.incognito);
  const shop = seen.length > 0 && (await shopAt(shopUrl));
  const charge = seen.find((each) => each?.shop === shop);
  return charge ? { kind: "recurring", quote: charge.quote, source: { url: charge.url } } : null;
}
