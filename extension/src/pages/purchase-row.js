// One purchase in the popup, with the question of how it went.
import { formatAmount, formatDate, joinDetails, translate } from "../shared/language.js";
/* global button, element, icon */

/** @type {Record<"good" | "bad" | "void", Verdict>} The verdict whose colours each outcome uses. */
const TONES = { good: "trusted", bad: "avoid", void: "unknown" };

/**
 * @typedef {object} RowActions
 * @property {(outcome: Outcome) => unknown} mark
 * @property {() => unknown} [snooze] for a purchase that is due
 * @property {() => unknown} [revise] for one that the user marked some other time, in place of Undo
 * @property {() => unknown} [remove] for one that the user has just logged
 */

/**
 * @param {Purchase & {snoozed?: boolean}} purchase
 * @param {boolean} named whether the row must say which shop it is
 * @param {RowActions} actions
 */
export function purchaseRow(purchase, named, { mark, snooze, revise, remove }) {
  const { id, name, outcome, snoozed, dispute_by: disputeBy } = purchase;
  const details = joinDetails(formatDate(purchase.at), formatAmount(purchase));
  const title = element(
    "p",
    { class: "name" },
    named && element("strong", {}, name),
    element("span", { class: named && "muted small" }, details),
  );
  /** @type {(label: string, act: () => unknown) => HTMLElement} */
  const quiet = (label, act) => button({ class: "quiet", "data-key": id }, act, translate(label));
  /** @type {(...children: (Node | false | undefined | null | "")[]) => HTMLElement} */
  const row = (...children) =>
    element(
      "li",
      {},
      element("div", { class: "purchase", role: "group", "aria-label": joinDetails(name, details) }, ...children),
    );

  if (outcome !== "pending") {
    const tone = TONES[outcome];
    const chip = element(
      "span",
      { class: "chip", "data-verdict": tone },
      outcome !== "void" && icon(tone),
      translate(`outcome_${outcome}`),
    );
    return row(
      element(
        "div",
        { class: "line" },
        title,
        chip,
        revise ? quiet("change", revise) : quiet("undo", () => mark("pending")),
      ),
    );
  }
  if (snoozed)
    return row(
      element("div", { class: "line" }, title, element("span", { class: "muted small" }, translate("snoozed"))),
    );

  const answers = /** @type {const} */ (["good", "bad", "void"]).map((answer) =>
    button(
      { "data-verdict": TONES[answer], "data-key": id, title: translate(`meaning_${answer}`) },
      () => mark(answer),
      translate(`mark_${answer}`),
    ),
  );
  return row(
    element("div", { class: "line" }, title, snooze ? quiet("notYet", snooze) : remove && quiet("remove", remove)),
    disputeBy && element("p", { class: "problem small" }, translate("disputeReminder", formatDate(disputeBy))),
    element("div", { class: "answers" }, ...answers),
  );
}

export function answersLegend() {
  return element("p", { class: "muted small" }, translate("marksLegend"));
}
