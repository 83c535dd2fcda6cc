// Turns a page's observation into a decision: log a purchase, ask the user once, or do nothing.
import "../../content/detect/hosts.js";
import { currencyHints, rememberCurrency } from "./currency.js";
import { DAY, daysAgo } from "./dates.js";
import { decide } from "./decide.js";
import { forgetProducts, itemOf, rememberProduct } from "./items.js";
import { parseMoney, parseValue } from "./money.js";
import { checkObservation } from "./observation.js";
import { paymentAtCheckout, paymentOf } from "./payment.js";
import { claimOrder } from "./seen.js";
import {
  approachOf,
  endTrail,
  extendTrail,
  isUnlistedPaymentPage,
  loadTrail,
  queue,
  saveTrail,
  trailFor,
} from "./trail.js";
/* global Hosts */

/**
 * @typedef {{action: "none"} | {action: "failed", url: string} | {action: "log" | "ask", purchase: NewPurchase}} Decision
 *   "failed": the payment at this shop did not go through, which answers a question asked just before.
 */

/** @type {Decision} */
const NOTHING = { action: "none" };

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
  return queue(() => step(observation, tab, now));
}

/**
 * @param {import("./observation.js").Observation} observation
 * @param {chrome.tabs.Tab} tab
 * @param {number} now
 * @returns {Promise<Decision>}
 */
async function step(observation, tab, now) {
  const stored = await loadTrail(tab, now);
  const { stage, page } = observation;
  if (stage === "left") {
    if (stored) await saveTrail(tab.id, { ...stored, press: undefined });
    return NOTHING;
  }
  if (stored && isUnlistedPaymentPage(stored, observation)) {
    const paidBy = stage === "payment" ? observation.paidBy : paymentAtCheckout(observation);
    await saveTrail(tab.id, { ...stored, paymentSite: Hosts.site(page.hostname), paidBy: paidBy ?? stored.paidBy });
    return NOTHING;
  }
  if (stage === "payment") return NOTHING;
  const trail = trailFor(stored, observation, now);
  const role = Hosts.paymentRole(page.hostname);
  if (stage !== "confirmation") {
    const shop = role ? trail && new URL(trail.origin) : page;
    if (shop) await rememberCurrency(shop, observation);
    if (stage === "shop") await rememberProduct(observation, now);
    await saveTrail(tab.id, await extendTrail(trail, observation, now));
    return stage === "failed" && shop ? { action: "failed", url: shop.origin } : NOTHING;
  }

  if (role === "step" || (role && !trail)) return NOTHING;
  const decision = await confirm(observation, trail, now);
  if (!trail) return decision;
  // A doubtful page often leads on to the real confirmation, so a question does not use the checkout up.
  if (decision.action === "ask")
    await saveTrail(tab.id, { ...trail, asked: decision.purchase.id, askedBlindly: observation.isBare });
  else if (decision.action === "log") await endTrail(tab, trail);
  else if (!trail.asked && !observation.isBare) await saveTrail(tab.id, await extendTrail(trail, observation, now));
  return decision;
}

/**
 * @param {import("./observation.js").Observation} observation
 * @param {import("./trail.js").Trail | undefined} trail
 * @param {number} now
 * @returns {Promise<Decision>}
 */
async function confirm(observation, trail, now) {
  const { page, language } = observation;
  const hostedFor = Hosts.paymentRole(page.hostname) ? trail : undefined;
  const shop = hostedFor ? new URL(hostedFor.origin) : page;
  const approach = approachOf(trail, observation);
  const followsCheckout = approach === "checkout" || approach === "detour";
  const age = daysAgo(observation.date, language, now);
  const hints = await currencyHints(shop, observation, trail?.total);
  const [printed, value] = [parseMoney(observation.total, hints), parseValue(observation.value, hints)];
  const atCheckout = parseMoney(trail?.total, hints);
  const isSameSum = atCheckout !== null && atCheckout.amount === (printed ?? value)?.amount;
  const checkout = followsCheckout ? trail : undefined;
  const paidBy = paymentOf(observation, checkout?.paidBy);
  const certainty = decide(observation, { approach, age, isSameSum, paidBy });
  if (certainty === "none") return NOTHING;
  const action = hostedFor?.isGuessed ? "ask" : certainty;
  // A question that was asked on a "please wait" page disappeared with that page, so it may be asked again.
  const mayAskAgain = trail?.askedBlindly && (!observation.isBare || (observation.press && !observation.isReload));
  if (action === "ask" && trail?.asked && !mayAskAgain) return NOTHING;

  const money = printed ?? atCheckout ?? value;
  const claimed = await claimOrder(
    {
      host: shop.hostname,
      references: observation.references,
      amount: money?.amount,
      isDistinct: followsCheckout || (action === "log" && observation.references.length > 0),
    },
    now,
  );
  // Under the same id, an order that the user has already confirmed stays one purchase.
  const id = trail?.asked ?? claimed;
  if (!id) return NOTHING;
  const at = new Date(!followsCheckout && age ? now - age * DAY : now).toISOString();
  const item = await itemOf(observation, { shop, checkout, total: money?.amount }, now);
  if (action === "log") await forgetProducts(shop);
  const details = { item, order_number: observation.orderNumber, paid_by: paidBy };
  return { action, purchase: { id, url: trail?.seller ?? shop.origin, at, ...money, ...details } };
}
