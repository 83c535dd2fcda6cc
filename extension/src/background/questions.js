// Keeps each unanswered "Did you just buy here?", so that the popup can ask it after the page is gone.
import { belongsTo, placeOf } from "./places.js";
import { stored } from "./storage.js";
import { currentSummary } from "./summary.js";

const HOUR = 3_600_000;
/** After two weeks the user no longer knows the answer, and the shop may be one that was only visited. */
const QUESTION_LIFE = 14 * 24 * HOUR;
const MOST_QUESTIONS = 20;

const questions = stored("local", "questions", /** @type {Question[]} */ ([]));

/**
 * Whether a question comes from the same checkout as an order. One checkout can pass several doubtful pages.
 * @param {Question} question
 * @param {Pick<NewPurchase, "url" | "order_number">} order
 */
function isOfSameCheckout({ purchase, askedAt }, { url, order_number: number }) {
  const isOtherOrder = purchase.order_number !== undefined && purchase.order_number !== number;
  return new URL(purchase.url).origin === new URL(url).origin && Date.now() - askedAt < HOUR && !isOtherOrder;
}

/**
 * Whether the ledger already has the order, because the user typed it in or its e-mail was read.
 * @param {NewPurchase} order
 * @param {Purchase} purchase
 */
function isLoggedAs(order, purchase) {
  if (!belongsTo(placeOf(order.url), purchase.shop)) return false;
  if (order.order_number && purchase.order_number) return order.order_number === purchase.order_number;
  const hoursApart = Math.abs(Date.parse(order.at) - Date.parse(purchase.at)) / HOUR;
  return hoursApart < 24 && Number(order.amount) === Number(purchase.amount);
}

/**
 * @param {NewPurchase} purchase
 * @param {string} name The shop's.
 */
export async function keepQuestion(purchase, name) {
  await withdrawQuestions(purchase);
  await questions.update((all) => [{ purchase, name, askedAt: Date.now() }, ...all].slice(0, MOST_QUESTIONS));
}

/**
 * Drop the questions that a later page of the same checkout has settled.
 * @param {Pick<NewPurchase, "url" | "order_number"> & {id?: string}} order
 */
export function withdrawQuestions(order) {
  return questions.update((all) =>
    all.filter((each) => each.purchase.id !== order.id && !isOfSameCheckout(each, order)),
  );
}

/**
 * Remove a question that the user has answered.
 * @param {string} id Its purchase's.
 * @returns {Promise<Question | undefined>} undefined if it was answered before
 */
export async function takeQuestion(id) {
  let taken;
  await questions.update((all) => {
    taken = all.find(({ purchase }) => purchase.id === id);
    return all.filter(({ purchase }) => purchase.id !== id);
  });
  return taken;
}

/** Return the questions that still need an answer, newest first, and forget the others. */
export async function openQuestions() {
  const { due, waiting, keepsItems } = await currentSummary();
  const isOpen = (/** @type {Question} */ { purchase, askedAt }) =>
    Date.now() - askedAt < QUESTION_LIFE && ![...due, ...waiting].some((logged) => isLoggedAs(purchase, logged));
  const withoutItem = (/** @type {Question} */ each) => ({ ...each, purchase: { ...each.purchase, item: undefined } });
  await questions.update((all) => all.filter(isOpen).map((each) => (keepsItems ? each : withoutItem(each))));
  return questions.get();
}
