// Fetches advice from the service, and decides whether a tab shows it as a warning, a card or not at all.
import "../content/detect/hosts.js";
import { awaitAge } from "./age.js";
import { Refusal, call, unanswered } from "./client.js";
import { adviceFromAvoidList } from "./offline/avoid-list.js";
import { deliver } from "./outbox.js";
import { KINDS } from "./reason-kinds.js";
import { cheatAt, sync } from "./summary.js";
import { tellTab } from "./tabs.js";
import { noteVerdict, pagesSeen } from "./visits.js";
/* global Hosts */

/** The kinds of reason which say that a site is a shop. Popularity does not: most popular sites sell nothing. */
const NAMES_A_SHOP = /^(?:own_|curated_|(?:directory|trust_mark|vouched|marketplace)$)/;

/** @typedef {{pages?: Record<string, number>[], visit?: "shop" | "checkout", offer?: unknown}} AboutVisit */

/**
 * @param {string[]} urls
 * @param {{details?: boolean} & AboutVisit} [options]
 * @returns {Promise<(Advice | null)[] | null>} null while the service is away
 */
export async function askService(urls, options) {
  const ask = (asked = options) => call("POST", "/advice", { urls, ...asked });
  const isAboutVisit = Boolean(options?.pages || options?.visit || options?.offer);
  // The first answer after a start can take longer than a request may, and nothing else would ask again.
  const reply = ask().catch((error) => {
    if (error instanceof Refusal && error.isPassing) return ask();
    // An older service knows no visits, and odd counts must not cost the user the warning from a list.
    return error instanceof Refusal && isAboutVisit ? ask({ details: options?.details }) : Promise.reject(error);
  });
  return (await reply.catch(unanswered))?.advice ?? null;
}

/**
 * Fetch the advice on one shop. While the service is away, there is advice only on shops to avoid.
 * @param {string} shopUrl
 * @param {AboutVisit} [about]
 * @returns {Promise<Advice | null>}
 */
export async function adviceFor(shopUrl, about = {}) {
  const delivered = await deliver();
  const [answers, cheat] = await Promise.all([askService([shopUrl], { details: true, ...about }), cheatAt(shopUrl)]);
  if (!answers) {
    const reasons = ["cheated_before", "service_away"].map((kind) => ({ kind, text: "" }));
    return cheat
      ? { shop: cheat, name: cheat, verdict: "avoid", evidence: "offline", reasons }
      : adviceFromAvoidList(shopUrl);
  }
  const [advice] = answers;
  const cheated = advice?.reasons.some(({ kind }) => kind === "own_bad") ?? false;
  if (delivered || cheated !== Boolean(cheat)) void sync();
  return advice;
}

/**
 * Ask a marketplace's tab for the seller's offer that it shows. No other site can state a record.
 * @param {number | undefined} tabId
 * @param {string} shopUrl
 * @param {Record<string, unknown>} [page] what the tab has already said of its page
 */
async function offerInTab(tabId, shopUrl, page) {
  const { hostname, href } = new URL(shopUrl);
  if (tabId === undefined || !Hosts.marketplace(hostname)) return undefined;
  const shown = page ?? (await tellTab(tabId, "page"));
  return URL.parse(String(shown?.shopUrl))?.href === href ? shown?.offer : undefined;
}

/**
 * Fetch the advice for a tab, where the pages that the user has seen at the shop count too.
 * @param {string} shopUrl
 * @param {import("./visits.js").VisitingTab & {incognito?: boolean}} tab
 * @param {Record<string, unknown>} [page] what its content script takes the page for, if the advice will be shown on it
 */
export async function adviceInTab(shopUrl, tab, page) {
  const [pages, offer] = await Promise.all([pagesSeen(tab, shopUrl), offerInTab(tab.id, shopUrl, page)]);
  const visit = page?.isCheckout ? "checkout" : page?.isShop ? "shop" : undefined;
  // Told of a visit, the service checks the shop's age if the user has chosen that. A private window never tells.
  const advice = await adviceFor(shopUrl, {
    ...(pages.length > 0 && { pages }),
    ...(offer !== undefined && { offer }),
    ...(visit && !tab.incognito && { visit }),
  });
  // A service that says nothing of pages would refuse a purchase with a verdict.
  if (visit && advice?.wants_page !== undefined) await noteVerdict(tab, advice, visit === "checkout");
  if (advice?.age?.state === "asking") void awaitAge(shopUrl);
  return advice;
}

/**
 * @param {Advice} advice
 * @param {{dismissed: boolean, continued: boolean}} choices what the user has said about this shop
 * @param {boolean} [isCheckout]
 * @returns {TabAdvice["presentation"]}
 */
export function presentationOf({ verdict, reasons, warn_at_checkout: waits }, { dismissed, continued }, isCheckout) {
  const isToAvoid = verdict === "avoid" && !continued;
  // At an established shop that cheated the user, the user may have come to ask for a refund.
  if (isToAvoid && (isCheckout || !waits)) return "warning";
  if (dismissed) return "none";
  if (isToAvoid) return "open-card";
  const warned = verdict === "avoid" || (verdict === "caution" && reasons.some(({ kind }) => KINDS[kind]?.warns));
  return warned ? "card" : "card-on-shop-pages";
}

/**
 * Whether a source or the user's own purchases say that a site is a shop.
 * @param {Advice} advice
 */
export function isKnownShop({ reasons }) {
  return reasons.some(({ kind }) => NAMES_A_SHOP.test(kind));
}
