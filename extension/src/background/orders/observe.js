// From what a page shows to a purchase: log it, ask her once, or do nothing.
import "../../content/detect/hosts.js";
import { daysAgo } from "./dates.js";
import { decide } from "./decide.js";
import { parseMoney, parseValue } from "./money.js";
import { checkObservation } from "./observation.js";
import { isOverLimit, loadSeen, remember, saltedHash } from "./seen.js";
import { extendTrail, isUnlistedPaymentPage, loadTrail, saveTrail, trailFor } from "./trail.js";
/* global Hosts */

/**
 * @typedef {{id: string, url: string, at: string, amount?: string, currency?: string}} ObservedPurchase
 * @typedef {{action: "none"} | {action: "log" | "ask", purchase: ObservedPurchase}} Decision
 */

/** @type {Decision} */
const NOTHING = { action: "none" };
const DAY = 86_400_000;

/** @type {Promise<unknown>} */
let turn = Promise.resolve();

chrome.tabs.onRemoved.addListener((tab) => saveTrail(tab, undefined));

/**
 * @param {unknown} reported What the content script sent.
 * @param {chrome.runtime.MessageSender} sender
 * @returns {Promise<Decision>}
 */
export function observe(reported, sender, now = Date.now()) {
  const { tab } = sender;
  const observation = checkObservation(reported, sender.url);
  if (!observation || !tab || tab.incognito || sender.frameId) return Promise.resolve(NOTHING);
  // One at a time, or two tabs with the same order would both find it new.
  const decision = turn.then(() => step(observation, tab, now));
  turn = decision.catch(() => {});
  return decision;
}

/**
 * @param {import("./observation.js").Observation} observation
 * @param {chrome.tabs.Tab} tab
 * @param {number} now
 * @returns {Promise<Decision>}
 */
async function step(observation, tab, now) {
  const stored = await loadTrail(tab, now);
  if (isUnlistedPaymentPage(stored, observation)) return NOTHING;
  const trail = trailFor(stored, observation, now);
  if (observation.stage !== "confirmation") {
    await saveTrail(tab.id, await extendTrail(trail, observation, now));
    return NOTHING;
  }

  const role = Hosts.paymentRole(observation.page.hostname);
  if (role === "step" || (role && !trail)) return NOTHING;
  const decision = await confirm(
    observation,
    role ? trail : trail?.isClaimed ? { ...trail, isClaimed: false } : trail,
    now,
  );
  if (decision.action !== "none" && trail) {
    // The checkout is used up, in the tab that it was opened from too.
    await saveTrail(tab.id, { origin: trail.origin, time: now, checkout: "none" });
    const opener = await loadTrail({ ...tab, id: tab.openerTabId }, now);
    if (opener?.origin === trail.origin) await saveTrail(tab.openerTabId, undefined);
  }
  return decision;
}

/**
 * @param {import("./observation.js").Observation} observation
 * @param {import("./trail.js").Trail | undefined} trail
 * @param {number} now
 * @returns {Promise<Decision>}
 */
async function confirm(observation, trail, now) {
  const { page, referrer, language, currency } = observation;
  const isHosted = Hosts.paymentRole(page.hostname) !== null;
  const shop = isHosted && trail ? new URL(trail.origin) : page;
  const isBackFromPaying = !isHosted && referrer && Hosts.paymentRole(referrer.hostname);
  const checkout = isBackFromPaying ? "last" : (trail?.checkout ?? "none");
  const age = daysAgo(observation.date, language, now);

  const hints = { currency, language, host: shop.hostname };
  const carried = checkout === "none" ? undefined : trail?.money;
  const printed = parseMoney(observation.total, { ...hints, currency: currency ?? carried?.currency });
  const money = printed ?? carried ?? parseValue(observation.value, hints);

  const seen = await loadSeen();
  const host = shop.hostname.replace(/^www\./, "");
  const site = await saltedHash(seen, Hosts.site(host));
  const references = await Promise.all(observation.references.map((each) => saltedHash(seen, host, each)));
  // Two pages of one order may carry different numbers, or none.
  const sum = money ? [await saltedHash(seen, site, money.amount, new Date(now).toDateString())] : [];

  let action = decide(observation, checkout, age);
  if (action === "log" && isHosted && trail?.isClaimed) action = "ask";
  const isVague = checkout === "none" && (action === "ask" || !references.length);
  const isKnown = [...references, ...(isVague ? sum : [])].some((hash) => seen.hashes.includes(hash));
  if (isKnown || action === "none" || isOverLimit(seen, site, now)) return NOTHING;

  // With neither number nor sum, the address's host and the day are all that keeps us from asking again.
  const fallback =
    isVague && !references.length && !sum.length ? [await saltedHash(seen, site, new Date(now).toDateString())] : [];
  if (fallback.some((hash) => seen.hashes.includes(hash))) return NOTHING;
  await remember(seen, [...references, ...sum, ...fallback], { site, time: now });
  const at = new Date(checkout === "none" && age ? now - age * DAY : now).toISOString();
  const url = (checkout !== "none" && trail?.seller) || `${shop.origin}/`;
  return { action, purchase: { id: `order-${references[0] ?? crypto.randomUUID()}`, url, at, ...money } };
}
