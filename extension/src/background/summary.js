// A copy of what the badge and the popup need from the ledger, so that both work while the service is away.
import { Unreachable, call, unanswered } from "./client.js";
import { afterDelivery, deliver, queued } from "./outbox.js";
import { belongsTo, placeOf } from "./places.js";
import { inTurn, stored } from "./storage.js";

const MOST_WAITING = 20;

/** @type {Summary} */
const EMPTY = { due: [], waiting: [], cheated: [], reminderDays: null };

const summary = stored("local", "summary", EMPTY);
const syncing = inTurn();

/** Deliver the outbox, then renew the copy. */
export function sync() {
  return syncing(async () => {
    await deliver();
    try {
      const { due, cheated, reminder_days: reminderDays } = await call("GET", "/summary");
      const { purchases: waiting } = await call("GET", `/purchases?outcome=pending&limit=${MOST_WAITING}`);
      await summary.set({ due, waiting, cheated, reminderDays });
    } catch (error) {
      // The user has revoked this browser or deleted all data, and the copy must not outlive either.
      if (error instanceof Unreachable && error.state === "unpaired") await summary.set(EMPTY);
      unanswered(error);
    }
  });
}

/**
 * Return the copy, with the changes that still wait in the outbox.
 * @returns {Promise<Summary>}
 */
export async function currentSummary() {
  const [copy, entries] = await Promise.all([summary.get(), queued()]);
  const purchases = afterDelivery([...copy.waiting, ...copy.due], entries);
  const snoozed = new Set(entries.filter(({ body }) => body?.snooze).map(({ purchase }) => purchase.id));
  const dueIds = new Set(copy.due.map(({ id }) => id).filter((id) => !snoozed.has(id)));
  const pending = purchases.filter(({ outcome }) => outcome === "pending");
  return {
    due: pending.filter(({ id }) => dueIds.has(id)),
    waiting: pending.filter(({ id }) => !dueIds.has(id)),
    cheated: [...copy.cheated, ...purchases.filter(({ outcome }) => outcome === "bad").map(({ shop }) => shop)],
    reminderDays: copy.reminderDays,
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
