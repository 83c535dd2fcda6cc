// Sorts the user's purchases into the popup's lists, and acts on the answers. Each purchase stands in one list only.
import { casePath } from "../shared/cases.js";
import { ask } from "./common.js";
import { purchaseRow } from "./purchase-row.js";

/**
 * @typedef {"alerts" | "here" | "due" | "routine" | "cases" | "waiting"} ListName
 * @typedef {object} Entry
 * @property {ListName} list
 * @property {Purchase} purchase
 * @property {import("./purchase-row.js").Row["step"]} [step]
 * @property {Purchase} [before] The purchase as it was before the user's answer.
 * @property {boolean} [isJustLogged]
 */

/** @type {(Verdict | undefined)[]} Orders at these shops come first, in this order. */
const MOST_DOUBTFUL = ["avoid", "caution", "unknown", undefined];

/**
 * A purchase that the user touches stays in its list while the popup is open, so that the answer can be undone.
 * @type {Map<string, Entry>}
 */
const touched = new Map();

/** @param {Purchase} purchase */
const doubtRank = ({ verdict }) => (MOST_DOUBTFUL.includes(verdict) ? MOST_DOUBTFUL.indexOf(verdict) : Infinity);

/** @type {(a: Purchase, b: Purchase) => number} */
const newestFirst = (a, b) => Date.parse(b.at) - Date.parse(a.at) || a.id.localeCompare(b.id);

/** @type {(a: Purchase, b: Purchase) => number} */
const soonestDeadlineFirst = (a, b) => (a.dispute_by ?? "9").localeCompare(b.dispute_by ?? "9") || newestFirst(a, b);

/** @type {(a: Purchase, b: Purchase) => number} */
const doubtfulFirst = (a, b) => doubtRank(a) - doubtRank(b) || soonestDeadlineFirst(a, b);

/** @type {Record<ListName, typeof newestFirst>} */
const ORDER = {
  alerts: soonestDeadlineFirst,
  here: newestFirst,
  due: doubtfulFirst,
  routine: newestFirst,
  cases: soonestDeadlineFirst,
  waiting: doubtfulFirst,
};

/**
 * Return the entries of one list. A purchase that belongs in several stands in the first.
 * @param {Overview} overview
 * @param {ListName} wanted
 */
export function entriesOf({ alerts, here, due, cases, waiting }, wanted) {
  const routine = due.filter((purchase) => purchase.routine && !here.some(({ id }) => id === purchase.id));
  /** @type {[ListName, Purchase[]][]} */
  const lists = [
    ["alerts", alerts.map(({ purchase }) => purchase)],
    ["here", here],
    ["routine", routine.length > 1 ? routine : []],
    ["due", due],
    ["cases", cases],
    ["waiting", waiting],
  ];
  // Only the summary's copy of a purchase has its shop's verdict and its next deadline.
  const summarised = new Map([...waiting, ...cases, ...due].map((purchase) => [purchase.id, purchase]));
  const entries = new Map(touched);
  for (const [id, entry] of touched) {
    // The service knows more of a typed purchase than the form did, such as whether it is on a marketplace.
    const stored = entry.isJustLogged && summarised.get(id);
    if (stored) entries.set(id, { ...entry, purchase: { ...stored, ...entry.purchase } });
  }
  for (const [list, purchases] of lists) {
    for (const each of purchases) {
      if (!entries.has(each.id)) entries.set(each.id, { list, purchase: summarised.get(each.id) ?? each });
    }
  }
  return [...entries.values()]
    .filter(({ list }) => list === wanted)
    .sort((a, b) => ORDER[wanted](a.purchase, b.purchase));
}

/**
 * Show a purchase that the user has typed in at once, and at the current shop whatever its date.
 * @param {Purchase} purchase
 */
export function showJustLogged(purchase) {
  touched.set(purchase.id, { list: "here", purchase, isJustLogged: true });
}

/**
 * Return the answer that brings a purchase back to this state.
 * @param {Purchase} purchase
 * @returns {Answer}
 */
function answerOf({ outcome, problem, blame }) {
  return { outcome, ...(problem && { problem }), ...(blame && { blame }) };
}

/**
 * Give one answer for some entries.
 * @param {Popup} popup
 * @param {Entry[]} entries
 * @param {Answer} answer
 */
export function giveAnswer({ change, draw }, entries, answer) {
  const marks = entries.map((entry) => {
    const before = entry.purchase;
    const purchase = { ...before, problem: false, ...answer, case: answer.outcome === "bad" ? "open" : before.case };
    touched.set(purchase.id, { ...entry, purchase, before, step: undefined });
    // A good purchase that is revised stays good, so its problem has to be taken back in so many words.
    return { purchase: before, answer: { ...(before.problem && { problem: false }), ...answer } };
  });
  draw();
  return change("mark", { marks });
}

/**
 * Take back the answers that the user has just given.
 * @param {Popup} popup
 * @param {Entry[]} entries
 */
export function undoAnswers({ change, draw }, entries) {
  const marks = entries.flatMap(({ before, ...entry }) => {
    if (!before) return [];
    touched.set(before.id, { ...entry, purchase: before });
    return { purchase: before, answer: { ...(entry.purchase.problem && { problem: false }), ...answerOf(before) } };
  });
  draw();
  return change("mark", { marks });
}

/**
 * @param {Popup} popup
 * @param {Entry} entry
 * @returns {import("./purchase-row.js").RowActions}
 */
function actionsFor(popup, entry) {
  const { purchase } = entry;
  /** @param {Entry["step"]} step */
  const goTo = (step, changed = purchase) => {
    touched.set(purchase.id, { ...entry, purchase: changed, step });
    popup.draw();
  };
  const remove = () => {
    touched.delete(purchase.id);
    return popup.change("remove", { purchase });
  };
  return {
    goTo,
    remove,
    askToRemove: entry.isJustLogged ? remove : () => goTo("removing"),
    answer: (answer) => giveAnswer(popup, [entry], answer),
    undo: () => undoAnswers(popup, [entry]),
    snooze: () => {
      // The service opens a case for an overdue order that has still not come.
      goTo("snoozed", purchase.overdue ? { ...purchase, case: purchase.case ?? "open" } : purchase);
      return popup.change("snooze", { purchase });
    },
    openCase: () => ask("open-dashboard", { next: casePath(purchase) }),
  };
}

/**
 * @param {Popup} popup
 * @param {ListName} list
 */
export function purchaseRows(popup, list) {
  const { alerts, due, connection } = popup.overview;
  return entriesOf(popup.overview, list).map((entry) => {
    const { purchase, step, before } = entry;
    const row = {
      purchase,
      step,
      isNamed: list !== "here",
      alert: alerts.find((alert) => alert.purchase.id === purchase.id),
      isDue: due.some(({ id }) => id === purchase.id),
      canUndo: before !== undefined,
      canOpenCase: connection.state === "connected",
    };
    return purchaseRow(row, actionsFor(popup, entry));
  });
}
