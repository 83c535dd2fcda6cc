// Every change to the user's ledger is written here first, and removed only when the service has acknowledged it.
// Each request is harmless when repeated, so sending at least once takes effect exactly once.
import { Refusal, call, unanswered } from "./client.js";
import { placeOf } from "./places.js";
import { inTurn, stored } from "./storage.js";

/** An entry on which the service keeps failing must not hold up the others for ever. */
const MOST_FAILURES = 10;
/** Every page load tries the outbox, so failures within this time count as one. */
const FAILURE_LASTS_MS = 25_000;

export const outbox = stored("local", "outbox", /** @type {OutboxEntry[]} */ ([]));
const sending = inTurn();

/** @param {Omit<OutboxEntry, "key">} entry */
function enqueue(entry) {
  return outbox.update((entries) => [...entries, { key: crypto.randomUUID(), ...entry }]);
}

/**
 * Return a new purchase as the ledger will show it.
 * @param {NewPurchase} purchase
 * @returns {Purchase}
 */
export function draft({ url, ...purchase }) {
  const shop = placeOf(url);
  return { ...purchase, shop, name: shop, outcome: "pending" };
}

/**
 * @param {NewPurchase} purchase
 * @param {"extension" | "manual"} origin
 */
export function queuePurchase(purchase, origin) {
  return enqueue({ method: "POST", body: { ...purchase, origin }, purchase: draft(purchase) });
}

/**
 * @param {Purchase} purchase
 * @param {Answer | {snooze: true}} body
 */
export function queueChange(purchase, body) {
  return enqueue({ method: "PATCH", body, purchase });
}

/**
 * A queued purchase is deleted at the service too: it may have arrived there although no answer came back.
 * @param {Purchase} purchase
 */
export async function queueRemoval(purchase) {
  await outbox.update((entries) => entries.filter((entry) => entry.purchase.id !== purchase.id));
  await enqueue({ method: "DELETE", purchase });
}

/**
 * Queue again, or drop, whatever was set aside for one purchase.
 * @param {string} id
 * @param {"retry" | "discard"} choice
 */
export function settleRefused(id, choice) {
  return outbox.update((entries) =>
    entries.flatMap((entry) => {
      if (entry.purchase.id !== id || !entry.refusal) return [entry];
      return choice === "retry" ? [{ ...entry, refusal: undefined, failures: 0, failedAt: 0 }] : [];
    }),
  );
}

export async function queued() {
  return (await outbox.get()).filter((entry) => !entry.refusal);
}

/**
 * Send what waits, oldest first, until the outbox is empty or the service is away.
 * @returns {Promise<boolean>} whether anything left the queue
 */
export function deliver() {
  return sending(async () => {
    for (let moved = false; ; moved = true) {
      const [entry] = await queued();
      if (!entry || !(await send(entry))) return moved;
    }
  });
}

/** @param {OutboxEntry} entry */
function hasDetails({ body }) {
  return Boolean(body?.item ?? body?.order_number ?? body?.paid_by);
}

/**
 * Leave out what a service before 0.3.0 would refuse. No detail is worth losing the purchase for.
 * @param {OutboxEntry} entry
 * @returns {OutboxEntry}
 */
function withoutDetails(entry) {
  return { ...entry, body: { ...entry.body, item: undefined, order_number: undefined, paid_by: undefined } };
}

/**
 * @param {OutboxEntry} entry
 * @returns {Promise<boolean>} whether it left the queue, delivered or set aside
 */
async function send(entry) {
  const { method, body, purchase } = entry;
  try {
    await call(method, method === "POST" ? "/purchases" : `/purchases/${encodeURIComponent(purchase.id)}`, body);
  } catch (error) {
    if (!(error instanceof Refusal)) return Boolean(unanswered(error));
    if (error.status === 400 && hasDetails(entry)) return send(withoutDetails(entry));
    if (method !== "DELETE" || error.status !== 404) return noteRefusal(entry, error);
  }
  await outbox.update((entries) =>
    // An older mark that was set aside must not undo this one when the user retries it.
    entries.filter((other) => other.key !== entry.key && !(other.refusal && other.purchase.id === purchase.id)),
  );
  return true;
}

/**
 * @param {OutboxEntry} entry
 * @param {Refusal} error
 */
async function noteRefusal({ key, failures = 0, failedAt = 0 }, { isPassing, message }) {
  const now = Date.now();
  if (isPassing && Math.abs(now - failedAt) < FAILURE_LASTS_MS) return false;
  const passing = isPassing && failures + 1 < MOST_FAILURES;
  const note = passing ? { failures: failures + 1, failedAt: now } : { refusal: message };
  await outbox.update((entries) => entries.map((entry) => (entry.key === key ? { ...entry, ...note } : entry)));
  return !passing;
}

/**
 * Return the purchases as they will be once `entries` are delivered.
 * @param {Purchase[]} purchases
 * @param {OutboxEntry[]} entries
 */
export function afterDelivery(purchases, entries) {
  const byId = new Map(purchases.map((purchase) => [purchase.id, purchase]));
  for (const { method, body, purchase } of entries) {
    const known = byId.get(purchase.id) ?? purchase;
    if (method === "DELETE") byId.delete(purchase.id);
    else if (body?.outcome)
      byId.set(purchase.id, { ...known, outcome: body.outcome, problem: body.problem, blame: body.blame });
    else byId.set(purchase.id, known);
  }
  return [...byId.values()].sort((one, other) => Date.parse(other.at) - Date.parse(one.at));
}
