// The popup's lists of purchases at other shops that wait for an outcome.
import { purchaseRow } from "./purchase-row.js";

/**
 * A purchase that the user answers stays where it was while the popup is open, so that the answer can be undone.
 * @type {Record<"due" | "waiting", Map<string, Purchase & {snoozed?: boolean}>>}
 */
const answered = { due: new Map(), waiting: new Map() };

/**
 * Sort the soonest deadline for a dispute first, then the newest.
 * @type {(a: Purchase, b: Purchase) => number}
 */
const byUrgency = (a, b) =>
  (a.dispute_by ?? "9").localeCompare(b.dispute_by ?? "9") ||
  Date.parse(b.at) - Date.parse(a.at) ||
  a.id.localeCompare(b.id);

/**
 * @param {Popup} popup
 * @param {"due" | "waiting"} list
 */
export function pendingRows({ overview, change }, list) {
  const other = answered[list === "due" ? "waiting" : "due"];
  const purchases = new Map([
    ...overview[list].map((each) => /** @type {const} */ ([each.id, each])),
    ...answered[list],
  ]);
  return [...purchases.values()]
    .filter(({ id }) => !other.has(id) && !overview.here.some((shown) => shown.id === id))
    .sort(byUrgency)
    .map((purchase) => {
      const snooze = () => {
        answered[list].set(purchase.id, { ...purchase, snoozed: true });
        return change("snooze", { purchase });
      };
      /** @param {Outcome} outcome */
      const mark = (outcome) => {
        answered[list].set(purchase.id, { ...purchase, outcome });
        return change("mark", { purchase, outcome });
      };
      return purchaseRow(purchase, true, { mark, snooze: list === "due" ? snooze : undefined });
    });
}
