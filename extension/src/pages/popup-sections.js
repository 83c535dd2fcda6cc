// Draws the popup's lists of purchases at other shops, from those that need attention down to those on their way.
import { translate, translateCount } from "../shared/language.js";
import { ask, fill, part } from "./common.js";
import { entriesOf, giveAnswer, purchaseRows, undoAnswers } from "./popup-purchases.js";
/* global button, element */

/**
 * Draw a link to the purchases that are too many for the popup.
 * @param {Popup} popup
 * @param {number} count
 */
function moreLink({ overview }, count) {
  if (count <= 0) return false;
  const label = translate("moreInDashboard", count);
  if (overview.connection.state !== "connected") return element("p", { class: "muted small" }, label);
  return button({ class: "quiet more" }, () => ask("open-dashboard", { next: "/purchases?outcome=pending" }), label);
}

/**
 * @param {string} title
 * @param {HTMLElement[]} rows
 */
function titled(title, rows) {
  return rows.length > 0 ? [element("h2", {}, title), element("ul", {}, ...rows)] : [];
}

/**
 * Fold the orders at well-trusted shops into one line. The user can open it, and answer for each.
 * @param {Popup} popup
 */
function drawRoutine(popup) {
  const entries = entriesOf(popup.overview, "routine");
  const open = entries.filter(({ purchase, step }) => purchase.outcome === "pending" && !step);
  const answered = entries.filter(({ before, purchase }) => before && purchase.outcome === "good");
  part("routine").hidden = entries.length === 0;
  part("routine-title").textContent =
    open.length > 0 ? translateCount("routine", open.length) : translate("routineDone", answered.length);
  fill("routine-list", ...purchaseRows(popup, "routine"));
  const key = { "data-key": "routine" };
  const allFine = button(key, () => giveAnswer(popup, open, { outcome: "good" }), translate("allFine"));
  const undo = button({ class: "quiet", ...key }, () => undoAnswers(popup, answered), translate("undo"));
  // While the service is away, a list may have begun to warn of one of these shops.
  const isCurrent = popup.overview.connection.state === "connected";
  fill("routine-answer", open.length > 0 ? isCurrent && allFine : answered.length > 0 && undo);
}

/** @param {Popup} popup */
function drawWaiting(popup) {
  const { unlisted } = popup.overview;
  const entries = entriesOf(popup.overview, "waiting");
  const count = entries.filter(({ purchase }) => purchase.outcome === "pending").length + unlisted.waiting;
  part("waiting").hidden = entries.length === 0;
  part("waiting-title").textContent = translate("waitingTitle", count);
  fill("waiting-list", ...purchaseRows(popup, "waiting"));
  fill("waiting-more", moreLink(popup, unlisted.waiting));
}

/** @param {Popup} popup */
export function drawSections(popup) {
  const due = titled(translate("howDidItGo"), purchaseRows(popup, "due"));
  fill("alerts", ...titled(translate("alertsTitle"), purchaseRows(popup, "alerts")));
  fill("due", ...due, moreLink(popup, popup.overview.unlisted.due));
  drawRoutine(popup);
  fill("cases", ...titled(translate("casesTitle"), purchaseRows(popup, "cases")));
  drawWaiting(popup);
}
