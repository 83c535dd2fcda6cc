// Draws one purchase in the popup: what it was, and either the question of how it went or the user's answer.
import { wordAlert } from "../shared/cases.js";
import { formatAmount, formatDate, joinDetails, translate } from "../shared/language.js";
/* global button, element, icon */

/** @type {Record<"good" | "bad" | "void", Verdict>} The verdict whose colours each outcome uses. */
const TONES = { good: "trusted", bad: "avoid", void: "unknown" };
/** @type {Verdict[]} Only these are worth a label beside an order. */
const DOUBTFUL = ["avoid", "caution", "unknown"];

/**
 * @typedef {object} Row
 * @property {Purchase} purchase As it is with the user's answer.
 * @property {boolean} isNamed Whether the row must say which shop it is.
 * @property {Alert} [alert]
 * @property {"revising" | "blaming" | "removing" | "snoozed"} [step] What the user is in the middle of.
 * @property {boolean} isDue
 * @property {boolean} canUndo
 * @property {boolean} canOpenCase
 *
 * @typedef {object} RowActions
 * @property {(answer: Answer) => unknown} answer
 * @property {(step: Row["step"]) => unknown} goTo
 * @property {() => unknown} snooze
 * @property {() => unknown} undo
 * @property {() => unknown} askToRemove
 * @property {() => unknown} remove
 * @property {() => unknown} openCase
 */

/**
 * @param {Verdict} tone
 * @param {string} label
 * @param {boolean} [hasIcon]
 */
function chip(tone, label, hasIcon = true) {
  return element("span", { class: "chip", "data-verdict": tone }, hasIcon && icon(tone), label);
}

/**
 * Draw what lets the user recognise an order: the shop, the item, the date and the amount.
 * @param {Pick<Purchase, "at" | "item" | "amount" | "currency">} purchase
 * @param {string | false} name The shop's, if the row must say it.
 */
export function purchaseTitle(purchase, name) {
  const details = joinDetails(formatDate(purchase.at), formatAmount(purchase));
  return element(
    "p",
    { class: "name" },
    name && element("strong", {}, name),
    purchase.item && element("span", { class: "item", title: purchase.item, dir: "auto" }, purchase.item),
    element("span", { class: Boolean(name || purchase.item) && "muted small" }, details),
  );
}

/**
 * Make a row's button. They all share one key, so that the focus stays in the row when its buttons change.
 * @param {Purchase} purchase
 * @param {string} label
 * @param {() => unknown} act
 * @param {Record<string, string | false>} [attributes]
 */
function rowButton({ id }, label, act, attributes = { class: "quiet" }) {
  return button({ "data-key": id, ...attributes }, act, label);
}

/** @type {(row: Row, actions: RowActions) => HTMLElement[]} */
function answerButtons({ purchase }, { answer, goTo, askToRemove }) {
  const choices = /** @type {const} */ (["good", "bad", "void"]).map((outcome) => {
    const needsBlame = outcome === "bad" && Boolean(purchase.marketplace);
    const title = translate(`meaning_${outcome}`);
    const attributes = { "data-verdict": TONES[outcome], title, "aria-expanded": needsBlame && "false" };
    const act = () => (needsBlame ? goTo("blaming") : answer({ outcome }));
    return rowButton(purchase, translate(`mark_${outcome}`), act, attributes);
  });
  const others = [
    rowButton(purchase, translate("markProblem"), () => answer({ outcome: "good", problem: true })),
    rowButton(purchase, translate("remove"), askToRemove),
  ];
  return [element("div", { class: "answers" }, ...choices), element("div", { class: "lesser" }, ...others)];
}

/**
 * Ask who was at fault. Nothing is marked before the answer, so that a seller's fraud never counts against the
 * marketplace.
 * @type {(row: Row, actions: RowActions) => HTMLElement[]}
 */
function blameQuestion({ purchase }, { answer, goTo }) {
  const [marketplace] = purchase.name.split("/");
  /** @type {(blame: Blame, label: string) => HTMLElement} */
  const choice = (blame, label) => rowButton(purchase, label, () => answer({ outcome: "bad", blame }), {});
  return [
    element("p", {}, translate("blameQuestion", marketplace)),
    element(
      "div",
      { class: "actions" },
      choice("seller", translate("blameSeller")),
      choice("marketplace", translate("blameMarketplace", marketplace)),
      rowButton(purchase, translate("cancel"), () => goTo(undefined)),
    ),
  ];
}

/** @type {(row: Row, actions: RowActions) => HTMLElement[]} */
function removalQuestion({ purchase }, { remove, goTo }) {
  const choices = [
    rowButton(purchase, translate("keepIt"), () => goTo(undefined), {}),
    rowButton(purchase, translate("removeSure"), remove),
  ];
  return [element("p", {}, translate("removeQuestion")), element("div", { class: "actions" }, ...choices)];
}

/**
 * Draw what stands beside the title: the user's answer, or else a doubtful shop's verdict and "Not yet".
 * @type {(row: Row, actions: RowActions) => (HTMLElement | false | undefined)[]}
 */
function standing({ purchase, step, isNamed, isDue, canUndo }, { undo, goTo, snooze }) {
  const { outcome, problem, verdict } = purchase;
  if (step === "snoozed") return [element("span", { class: "muted small" }, translate("snoozed"))];
  if (outcome === "pending" || step) {
    const doubt = isNamed && DOUBTFUL.find((each) => each === verdict);
    return [
      doubt && chip(doubt, translate(`verdict_${doubt}`)),
      isDue && !step && rowButton(purchase, translate("notYet"), snooze),
    ];
  }
  const label = problem ? translate("outcomeProblem") : translate(`outcome_${outcome}`);
  return [
    chip(TONES[outcome], label, outcome !== "void"),
    canUndo
      ? rowButton(purchase, translate("undo"), undo)
      : rowButton(purchase, translate("change"), () => goTo("revising")),
  ];
}

/**
 * Draw what the latest e-mail said about an order that waits for its outcome.
 * @param {Purchase} purchase
 */
function mailLine({ outcome, mail_status: status }) {
  const text = outcome === "pending" && status && translate(`mailSays_${status.replace("-", "_")}`);
  return text && element("p", { class: "small" }, text);
}

/**
 * Draw the way to the money: why it matters now, until when it is possible, and the button that opens the case.
 * @type {(row: Row, actions: RowActions) => (HTMLElement | false)[]}
 */
function moneyBack({ purchase, alert, canOpenCase }, { openCase }) {
  if (purchase.outcome === "good" || purchase.outcome === "void") return [];
  const hasCase = purchase.case === "open";
  const deadline = purchase.dispute_by && formatDate(purchase.dispute_by);
  // A reminder on every late parcel would hide the one order that is in danger.
  const isAtRisk = hasCase || (purchase.overdue && !purchase.routine);
  const reminder = isAtRisk && deadline && translate(hasCase ? "caseDeadline" : "disputeReminder", deadline);
  return [
    alert ? element("p", { class: "problem small" }, wordAlert(alert)) : false,
    reminder && alert?.kind !== "deadline" ? element("p", { class: "muted small" }, reminder) : false,
    Boolean(canOpenCase && (hasCase || alert)) &&
      rowButton(purchase, translate("getMoneyBack"), openCase, { class: "primary" }),
  ];
}

/** @type {(row: Row, actions: RowActions) => HTMLElement[]} */
function question(row, actions) {
  if (row.step === "blaming") return blameQuestion(row, actions);
  if (row.step === "removing") return removalQuestion(row, actions);
  const isAsked = row.step === "revising" || (row.purchase.outcome === "pending" && row.step !== "snoozed");
  return isAsked ? answerButtons(row, actions) : [];
}

/** @type {(row: Row, actions: RowActions) => HTMLElement} */
export function purchaseRow(row, actions) {
  const { purchase, isNamed } = row;
  const title = purchaseTitle(purchase, isNamed && purchase.name);
  const label = joinDetails(purchase.name, purchase.item ?? "", formatDate(purchase.at), formatAmount(purchase));
  return element(
    "li",
    {},
    element(
      "div",
      { class: "purchase", role: "group", "aria-label": label },
      element("div", { class: "line" }, title, ...standing(row, actions)),
      mailLine(purchase),
      ...moneyBack(row, actions),
      ...question(row, actions),
    ),
  );
}
