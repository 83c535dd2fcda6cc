// Orders that a page has confirmed: logging them, asking about them, and Undo.
// The purchase stays here, so a tab can confirm or undo only the one that it was told of.
import { formatAmount, joinDetails } from "../shared/language.js";
import { askService } from "./advice.js";
import { observe } from "./orders/observe.js";
import { draft, queuePurchase, queueRemoval, queued } from "./outbox.js";
import { keepQuestion, takeQuestion, withdrawQuestions } from "./questions.js";
import { stored } from "./storage.js";
import { currentSummary, sync } from "./summary.js";
import { refreshTabs } from "./tabs.js";
import { withSeenVerdict } from "./visits.js";

/** @typedef {{purchase: NewPurchase, name: string, logged: boolean}} Offer */

const offers = stored("session", "offers", /** @type {Record<number, Offer | undefined>} */ ({}));

/**
 * @param {number} tabId
 * @param {Offer} [offer] none forgets the tab's offer
 */
export function setOffer(tabId, offer) {
  return offers.update((all) => ({ ...all, [tabId]: offer }));
}

/** @type {(kind: Notice["kind"], offer: Offer) => Notice} */
const noticeOf = (kind, { name, purchase }) => ({
  kind,
  detail: joinDetails(name, formatAmount(purchase), purchase.item ?? ""),
});

/**
 * @param {number} tabId
 * @param {Offer} offer whose purchase is in the outbox
 */
async function announce(tabId, offer) {
  await setOffer(tabId, { ...offer, logged: true });
  await sync();
  void refreshTabs();
  const waits = (await queued()).some(({ purchase }) => purchase.id === offer.purchase.id);
  return noticeOf(waits ? "queued" : "logged", offer);
}

/**
 * @param {unknown} observation
 * @param {chrome.runtime.MessageSender} sender
 * @param {number} tabId
 */
export async function noticeOrder(observation, sender, tabId) {
  const decision = await observe(observation, sender);
  if (decision.action === "none") return null;
  if (decision.action === "failed") return withdrawQuestions(decision).then(() => null);
  const { action } = decision;
  const item = (await currentSummary()).keepsItems ? decision.purchase.item : undefined;
  const purchase = await withSeenVerdict({ ...decision.purchase, item }, sender.tab ?? {});
  if (action === "log") await Promise.all([queuePurchase(purchase, "extension"), withdrawQuestions(purchase)]);
  const name = (await askService([purchase.url]))?.[0]?.name ?? draft(purchase).name;
  const offer = { purchase, name, logged: false };
  if (action === "log") return announce(tabId, offer);
  await Promise.all([setOffer(tabId, offer), keepQuestion(purchase, name)]);
  return noticeOf("ask", offer);
}

/** @param {number} tabId */
export async function confirmPurchase(tabId) {
  const offer = (await offers.get())[tabId];
  if (!offer) return null;
  if (!offer.logged) await queuePurchase(offer.purchase, "extension");
  await takeQuestion(offer.purchase.id);
  return announce(tabId, offer);
}

/** @param {number} tabId */
export async function declinePurchase(tabId) {
  const offer = (await offers.get())[tabId];
  if (offer) await takeQuestion(offer.purchase.id);
}

/**
 * Take the popup's answer to a question that the card asked.
 * @param {{id: string, hasBought: boolean}} answer
 */
export async function answerQuestion({ id, hasBought }) {
  const question = await takeQuestion(id);
  if (question && hasBought) await queuePurchase(question.purchase, "extension");
}

/** @param {number} tabId */
export async function undoPurchase(tabId) {
  const offer = (await offers.get())[tabId];
  if (!offer?.logged) return null;
  await queueRemoval(draft(offer.purchase));
  await setOffer(tabId, { ...offer, logged: false });
  await sync();
  void refreshTabs();
  return noticeOf("undone", offer);
}
