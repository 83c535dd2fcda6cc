// A trail records a tab's progress towards an order: the shop, whether it passed a checkout, and what that showed.
// Trails are held in the browser's memory only, one for each tab.
import "../../content/detect/hosts.js";
import { inTurn } from "../storage.js";
import { rowsOf } from "./items.js";
import { parseMoney } from "./money.js";
import { webAddress } from "./observation.js";
import { paymentAtCheckout } from "./payment.js";
/* global Hosts */

/**
 * @typedef {import("./observation.js").Observation} Observation
 * @typedef {object} Trail
 * @property {string} origin The shop's.
 * @property {number} time Of the last step, in milliseconds.
 * @property {"none" | "earlier" | "last"} checkout "last" if the tab's last page was a checkout.
 * @property {boolean} [isGuessed] On a payment host: the browser does not bear out that the user came from this shop.
 * @property {string} [paymentSite] The site of a payment page that our table lacks.
 * @property {"order" | "step"} [press] The user submitted the last checkout page.
 * @property {string} [total] As printed.
 * @property {string} [seller]
 * @property {import("./items.js").Rows} [rows] What the checkout's summary listed.
 * @property {PaidBy | "unknown"} [paidBy]
 * @property {string} [asked] The purchase that the user was asked about since this checkout.
 * @property {boolean} [askedBlindly] The page of that question showed nothing of an order.
 */

/**
 * How the user came to a confirmation: straight from the shop's checkout or a payment host; from its checkout by way of
 * other pages; from another of its pages; or from anywhere else.
 * @typedef {"checkout" | "detour" | "link" | "outside"} Approach
 */

/**
 * A trail lasts long enough to find a card and answer the bank, and is short enough that an abandoned checkout is
 * forgotten.
 */
const TRAIL_LIFE = 60 * 60_000;
const REMEMBERED_SELLERS = 30;

/**
 * Observations are handled one at a time. Otherwise two tabs with the same order would both find it new, and the next
 * page could be handled before the press that led to it.
 */
export const queue = inTurn();

/** @param {number | undefined} tab */
const trailKey = (tab) => `trail:${tab}`;

/**
 * @param {Trail | undefined} trail
 * @param {URL | undefined} address
 */
function isOfSite(trail, address) {
  return Boolean(trail && address && Hosts.site(new URL(trail.origin).hostname) === Hosts.site(address.hostname));
}

/**
 * Load the tab's trail or, in a window opened for the payment, its opener's.
 * @param {chrome.tabs.Tab} tab
 * @param {number} now
 * @returns {Promise<Trail | undefined>}
 */
export async function loadTrail(tab, now) {
  const keys = [trailKey(tab.id), trailKey(tab.openerTabId)];
  const stored = /** @type {Record<string, Trail | undefined>} */ (await chrome.storage.session.get(keys));
  return keys.map((key) => stored[key]).find((trail) => trail && now - trail.time < TRAIL_LIFE);
}

/**
 * Whether a page must be read whatever it shows: it is of the shop that this tab was at, or follows a checkout.
 * @param {chrome.runtime.MessageSender} sender
 */
export async function isOnTrail({ tab, url }, now = Date.now()) {
  const trail = tab && (await loadTrail(tab, now));
  return trail?.checkout === "last" || isOfSite(trail, webAddress(url));
}

/**
 * Tell a new page what the user last did at that page's own shop. It learns nothing about other shops.
 * @param {chrome.runtime.MessageSender} sender
 */
export async function lastStep({ tab, url }, now = Date.now()) {
  const trail = tab && (await queue(() => loadTrail(tab, now)));
  if (!trail || !isOfSite(trail, webAddress(url))) return null;
  return trail.checkout === "last" ? (trail.press ?? "checkout") : "shop";
}

/**
 * @param {number | undefined} tab
 * @param {Trail | undefined} trail
 */
export function saveTrail(tab, trail) {
  return trail ? chrome.storage.session.set({ [trailKey(tab)]: trail }) : chrome.storage.session.remove(trailKey(tab));
}

/**
 * Forget the checkout once it has led to an order, also in the tab that opened this one for the payment.
 * @param {chrome.tabs.Tab} tab
 * @param {Trail} trail
 */
export async function endTrail(tab, { origin, time }) {
  const opener = await loadTrail({ ...tab, id: tab.openerTabId }, time);
  if (opener?.origin === origin) await saveTrail(tab.openerTabId, undefined);
  await saveTrail(tab.id, undefined);
}

/**
 * Return the trail for a page on a payment host. It belongs to the shop that the user came from.
 * @param {Trail | undefined} trail
 * @param {Observation} observation
 * @param {number} now
 * @returns {Trail | undefined}
 */
function onPaymentHost(trail, { page, referrer }, now) {
  const cameFromElsewhere = referrer && !Hosts.paymentRole(referrer.hostname) && !isOfSite(trail, referrer);
  const named = page.hostname === "shop.app" ? webAddress(page.searchParams.get("ur_back_url")) : undefined;
  const isReferred = isOfSite(trail, referrer);
  if (trail && !cameFromElsewhere && (!named || isReferred || isOfSite(trail, named))) {
    const isBorneOut = isReferred || named || (trail.checkout === "last" && !trail.isGuessed);
    return { ...trail, time: now, checkout: "last", isGuessed: !isBorneOut || (trail.isGuessed && !isReferred) };
  }
  if (!named || Hosts.paymentRole(named.hostname)) return undefined;
  // Anybody can put another shop into a link.
  /** @type {Trail} */
  const claimed = { origin: named.origin, time: now, checkout: "last" };
  return { ...claimed, isGuessed: !isOfSite(claimed, referrer) };
}

/**
 * Whether the page is a payment page that our table lacks, such as a bank's: another site, reached straight from a
 * shop's checkout.
 * @param {Trail} trail
 * @param {Observation} observation
 */
export function isUnlistedPaymentPage(trail, { stage, page, referrer, platform }) {
  if (trail.checkout !== "last" || stage === "shop" || platform) return false;
  if (isOfSite(trail, page) || Hosts.paymentRole(page.hostname)) return false;
  const isSentOn =
    isOfSite(trail, referrer) || (referrer && Hosts.paymentRole(referrer.hostname) && stage === "checkout");
  return Boolean(isSentOn) || trail.paymentSite === Hosts.site(page.hostname);
}

/**
 * Return the tab's trail if it belongs to this page's shop.
 * @param {Trail | undefined} trail
 * @param {Observation} observation
 * @param {number} now
 */
export function trailFor(trail, observation, now) {
  if (Hosts.paymentRole(observation.page.hostname)) return onPaymentHost(trail, observation, now);
  return isOfSite(trail, observation.page) ? trail : undefined;
}

/**
 * @param {Trail | undefined} trail What `trailFor` gave.
 * @param {Observation} observation
 * @returns {Approach}
 */
export function approachOf(trail, { page, referrer, isReload }) {
  // A reload keeps the referrer of the first load.
  const from = isReload ? undefined : referrer?.hostname;
  if (trail?.checkout === "last" || (from && Hosts.paymentRole(from))) return "checkout";
  if (trail?.checkout === "earlier") return "detour";
  return from && Hosts.site(from) === Hosts.site(page.hostname) ? "link" : "outside";
}

/**
 * Return the trail as it is after a page that gave no new order.
 * @param {Trail | undefined} trail What `trailFor` gave.
 * @param {Observation} observation
 * @param {number} now
 * @returns {Promise<Trail | undefined>}
 */
export async function extendTrail(trail, observation, now) {
  const { stage, page, total, press } = observation;
  if (stage === "shop") await rememberSeller(observation);
  if (stage !== "checkout") {
    if (trail && trail.checkout !== "none" && !trail.isGuessed && !trail.asked)
      return { ...trail, checkout: "earlier", press: undefined };
    return stage === "shop" ? { origin: page.origin, time: now, checkout: "none" } : undefined;
  }

  const shown = parseMoney(total) ? total : undefined;
  // A later step of the same checkout may not repeat what an earlier one showed.
  const before = trail?.checkout === "last" ? trail : undefined;
  const carried = {
    total: shown ?? before?.total,
    rows: rowsOf(observation, before?.rows),
    paidBy: paymentAtCheckout(observation) ?? before?.paidBy,
  };
  if (Hosts.paymentRole(page.hostname))
    return trail && { ...trail, ...carried, press: press ?? trail.press, asked: undefined };
  const namesSellers = observation.sellers.length + observation.sellerNames.length > 0;
  const seller = namesSellers ? await soleSeller(observation) : before?.seller;
  return { origin: page.origin, time: now, checkout: "last", ...carried, press, seller };
}

/** @returns {Promise<{key: string, url: string}[]>} */
async function recentSellers() {
  return /** @type {{key: string, url: string}[]} */ ((await chrome.storage.session.get("sellers")).sellers ?? []);
}

/**
 * @param {URL} page
 * @param {string} name
 */
const sellerKey = (page, name) => `${Hosts.site(page.hostname)} ${name}`;

/**
 * Remember a product page's seller. A checkout often prints only the seller's name, while the product page had the
 * address too.
 * @param {Observation} observation
 */
async function rememberSeller({ page, sellers: [url], sellerNames: [name] }) {
  if (!url || !name) return;
  const key = sellerKey(page, name);
  const others = (await recentSellers()).filter((seller) => seller.key !== key);
  await chrome.storage.session.set({ sellers: [{ key, url }, ...others].slice(0, REMEMBERED_SELLERS) });
}

/**
 * Return the seller at a checkout, if there is just one.
 * @param {Observation} observation
 */
async function soleSeller({ page, sellers, sellerNames }) {
  if (sellers.length > 1 || sellerNames.length > 1) return undefined;
  return (await recentSellers()).find(({ key }) => key === sellerKey(page, sellerNames[0]))?.url ?? sellers[0];
}
