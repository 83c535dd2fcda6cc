// A copy of what the badge and the popup need from the ledger, so that both work while the service is away.
import { Unreachable, call, unanswered } from "./client.js";
import { afterDelivery, deliver, queued } from "./outbox.js";
import { belongsTo, placeOf } from "./places.js";
import { inTurn, stored } from "./storage.js";

/** @type {Summary} */
const EMPTY = {
  due: [],
  waiting: [],
  cases: [],
  alerts: [],
  unlisted: { due: 0, waiting: 0 },
  cheated: [],
  reminderDays: null,
  keepsItems: true,
};

/** An earlier release's copy lacks some fields. */
const summary = stored("local", "summary", /** @type {Partial<Summary>} */ (EMPTY));
const syncing = inTurn();

/**
 * Fetch the summary. A service before 0.3.0 gives only `due`, `pending`, `cheated` and `reminder_days`.
 * @returns {Promise<Summary>}
 */
async function fetchSummary() {
  const reply = await call("GET", "/summary");
  const { due, cheated, pending, cases = [], alerts = [], due_count: dueCount = due.length } = reply;
  /** @type {Purchase[]} */
  const others = reply.waiting ?? (await call("GET", "/purchases?outcome=pending&limit=50")).purchases;
  const waiting = others.filter(({ id }) => !due.some((/** @type {Purchase} */ each) => each.id === id));
  const unlisted = { due: dueCount - due.length, waiting: pending - dueCount - waiting.length };
  const settings = { reminderDays: reply.reminder_days, keepsItems: reply.keep_items ?? true };
  return { due, waiting, cases, alerts, unlisted, cheated, ...settings };
}

/** Deliver the outbox, then renew the copy. */
export function sync() {
  return syncing(async () => {
    await deliver();
    try {
      await summary.set(await fetchSummary());
    } catch (error) {
      // The user has revoked this browser or deleted all data, and the copy must not outlive either.
      if (error instanceof Unreachable && error.state === "unpaired") await summary.set(EMPTY);
      unanswered(error);
    }
  });
}

/**
 * Whether a purchase makes its shop one that cheated the user. A seller's fraud is not the marketplace's.
 * @param {Purchase} purchase
 */
function isCheatedByShop({ outcome, blame, shop }) {
  return outcome === "bad" && (blame !== "seller" || shop.includes("/"));
}

/**
 * Return the copy, with the changes that still wait in the outbox.
 * @returns {Promise<Summary>}
 */
export async function currentSummary() {
  const [saved, entries] = await Promise.all([summary.get(), queued()]);
  const copy = { ...EMPTY, ...saved };
  const purchases = afterDelivery([...copy.waiting, ...copy.due], entries);
  const snoozed = new Set(entries.filter(({ body }) => body?.snooze).map(({ purchase }) => purchase.id));
  const dueIds = new Set(copy.due.map(({ id }) => id).filter((id) => !snoozed.has(id)));
  const pending = purchases.filter(({ outcome }) => outcome === "pending");
  const isUnchanged = (/** @type {Purchase} */ { id }) => !entries.some(({ purchase }) => purchase.id === id);
  return {
    ...copy,
    due: pending.filter(({ id }) => dueIds.has(id)),
    waiting: pending.filter(({ id }) => !dueIds.has(id)),
    cases: copy.cases.filter(isUnchanged),
    alerts: copy.alerts.filter(({ purchase }) => isUnchanged(purchase)),
    cheated: [...copy.cheated, ...purchases.filter(isCheatedByShop).map(({ shop }) => shop)],
  };
}

/**
 * @param {string} shopUrl
 * @returns {Promise<string | undefined>} the key of the shop there, if it cheated the user
 */
export async function cheatAt(shopUrl) {
  const place = placeOf(shopUrl);
  return (await currentSummary()).cheated.find((shop) => belongsTo(place, shop));
}
