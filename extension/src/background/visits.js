// What a tab's visit to a shop has shown so far: the counts from its pages, and the verdict that the user saw.
// It lives in the browser's memory, and goes with the tab.
import { belongsTo, placeOf } from "./places.js";
import { stored } from "./storage.js";

const MOST_SHOPS = 3;
const MOST_PAGES = 30;
const VISIT_LASTS_MS = 3 * 3600 * 1000;
const DAY_MS = 24 * 3600 * 1000;
/** The counts that make sense only together. */
const OF_PRICES = new Set(["prices", "reduced", "discount", "odd_cents"]);

/**
 * @typedef {object} Visit
 * @property {string} shop
 * @property {number} at
 * @property {Verdict} verdict the latest that the user was shown there
 * @property {Verdict} [atCheckout]
 * @property {{key: number, signals: Record<string, number>}[]} pages
 * @typedef {{id?: number, openerTabId?: number}} VisitingTab
 */

const visits = stored("session", "visits", /** @type {Record<number, Visit[] | undefined>} */ ({}));

chrome.tabs.onRemoved.addListener((tabId) => visits.update((all) => ({ ...all, [tabId]: undefined })));

/**
 * A page opened in a new tab goes on with the visit of the tab that opened it.
 * @param {Record<number, Visit[] | undefined>} all
 * @param {VisitingTab} tab
 * @param {(shop: string) => boolean} isWanted
 */
function findVisit(all, { id = -1, openerTabId = -1 }, isWanted) {
  const candidates = [...(all[id] ?? []), ...(all[openerTabId] ?? [])];
  return candidates.find(({ shop, at }) => isWanted(shop) && Date.now() - at < VISIT_LASTS_MS);
}

/** @type {(shopUrl: string) => (shop: string) => boolean} */
const holding = (shopUrl) => (shop) => belongsTo(placeOf(shopUrl), shop) || new URL(shopUrl).hostname === shop;

/**
 * @param {VisitingTab} tab
 * @param {(shop: string) => boolean} isWanted
 * @param {(visit: Visit | undefined) => Visit | undefined} change
 */
function changeVisit(tab, isWanted, change) {
  return visits.update((all) => {
    const visit = change(findVisit(all, tab, isWanted));
    if (!visit || tab.id === undefined) return all;
    const others = (all[tab.id] ?? []).filter(({ shop }) => shop !== visit.shop);
    return { ...all, [tab.id]: [visit, ...others].slice(0, MOST_SHOPS) };
  });
}

/**
 * Return the counts from each page of the visit, in the order in which the pages were opened.
 * @param {VisitingTab} tab
 * @param {string} shopUrl
 */
export async function pagesSeen(tab, shopUrl) {
  return findVisit(await visits.get(), tab, holding(shopUrl))?.pages.map(({ signals }) => signals) ?? [];
}

/**
 * @param {VisitingTab} tab
 * @param {Advice} advice which is about to be shown on one of the shop's pages
 * @param {boolean} isCheckout
 */
export function noteVerdict(tab, { shop, verdict }, isCheckout) {
  const seen = { shop, verdict, at: Date.now(), ...(isCheckout && { atCheckout: verdict }) };
  return changeVisit(
    tab,
    (other) => other === shop,
    (visit) => ({ pages: [], ...visit, ...seen }),
  );
}

/**
 * Merge two readings of one page. A page that is opened again starts half drawn, which must not end a warning.
 * @param {Record<string, number>} before
 * @param {Record<string, number>} now
 */
function fuller(before, now) {
  const priced = now.prices < before.prices ? before : now;
  const most = (/** @type {string} */ name) => Math.max(before[name] ?? 0, now[name]);
  return Object.fromEntries(Object.keys(now).map((name) => [name, OF_PRICES.has(name) ? priced[name] : most(name)]));
}

/**
 * Add a page's counts, or complete them if more of it has been drawn. They come from the page's process: only whole
 * numbers pass.
 * @param {VisitingTab} tab
 * @param {string} shopUrl
 * @param {Record<string, unknown>} message
 */
export function notePage(tab, shopUrl, { key, signals }) {
  const counts = Object.entries(signals ?? {});
  const isCount = (/** @type {[string, unknown]} */ [name, count]) =>
    /^\w{1,20}$/.test(name) && Number.isInteger(count);
  if (typeof key !== "number" || counts.length > 50 || !counts.every(isCount)) return Promise.resolve();
  const page = { key, signals: Object.fromEntries(counts) };
  return changeVisit(tab, holding(shopUrl), (visit) => {
    if (!visit) return undefined;
    const place = visit.pages.findIndex((other) => other.key === key);
    // The first pages stay, since a warning may rest on them.
    if (place < 0) return { ...visit, pages: [...visit.pages.slice(0, MOST_PAGES - 1), page] };
    const signals = fuller(visit.pages[place].signals, page.signals);
    return { ...visit, pages: visit.pages.with(place, { key, signals }) };
  });
}

/**
 * Add to a purchase the verdict that the user saw when making it. An old order that is opened again gets none.
 * @param {NewPurchase} purchase
 * @param {VisitingTab} tab
 * @returns {Promise<NewPurchase>}
 */
export async function withSeenVerdict(purchase, tab) {
  const visit = findVisit(await visits.get(), tab, holding(purchase.url));
  const isNew = Date.now() - Date.parse(purchase.at) < DAY_MS;
  return visit && isNew ? { ...purchase, advised: visit.atCheckout ?? visit.verdict } : purchase;
}
