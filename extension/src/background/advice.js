// Fetches advice from the service, and decides whether a tab shows it as a warning, a card or not at all.
import { awaitAge } from "./age.js";
import { Refusal, call, unanswered } from "./client.js";
import { adviceFromAvoidList } from "./offline/avoid-list.js";
import { deliver } from "./outbox.js";
import { KINDS } from "./reason-kinds.js";
import { cheatAt, sync } from "./summary.js";
import { noteVerdict, pagesSeen } from "./visits.js";

/** @typedef {{pages?: Record<string, number>[], visit?: "shop" | "checkout"}} AboutVisit */

/**
 * @param {string[]} urls
 * @param {{details?: boolean} & AboutVisit} [options]
 * @returns {Promise<(Advice | null)[] | null>} null while the service is away
 */
export async function askService(urls, options) {
  const ask = (asked = options) => call("POST", "/advice", { urls, ...asked });
  const isAboutVisit = Boolean(options?.pages || options?.visit);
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
 * Fetch the advice for a tab, where the pages that the user has seen at the shop count too.
 * @param {string} shopUrl
 * @param {import("./visits.js").VisitingTab & {incognito?: boolean}} tab
 * @param {Record<string, unknown>} [page] what its content script takes the page for, if the advice will be shown on it
 */
export async function adviceInTab(shopUrl, tab, { isShop, isCheckout } = {}) {
  const pages = await pagesSeen(tab, shopUrl);
  const visit = isCheckout ? "checkout" : isShop ? "shop" : undefined;
  // Told of a visit, the service checks the shop's age if the user has chosen that. A private window never tells.
  const advice = await adviceFor(shopUrl, {
    ...(pages.length > 0 && { pages }),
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
 * @returns {TabAdvice["presentation"]}
 */
export function presentationOf({ verdict, reasons }, { dismissed, continued }) {
  if (verdict === "avoid" && !continued) return "warning";
  if (dismissed) return "none";
  const warned = verdict === "avoid" || (verdict === "caution" && reasons.some(({ kind }) => KINDS[kind]?.warns));
  return warned ? "card" : "card-on-shop-pages";
}
