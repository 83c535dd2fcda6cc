// The popup's part about changes that the service refused.
import { translate } from "../shared/language.js";
import { purchaseTitle } from "./purchase-row.js";
/* global button, element */

/** @param {Popup} popup */
export function refusedPart({ overview, change }) {
  const rows = overview.refused.map(({ method, purchase, refusal }) => {
    /** @param {"retry" | "discard"} choice */
    const settle = (choice) => () => change("settle-refused", { id: purchase.id, choice });
    const askAgain = () => {
      discard.replaceWith(confirmed);
      confirmed.focus();
    };
    const discard = button({ class: "quiet" }, askAgain, translate("discard"));
    const confirmed = button({ class: "quiet" }, settle("discard"), translate("discardSure"));
    return element(
      "li",
      { class: "purchase" },
      purchaseTitle(purchase, purchase.name),
      element(
        "p",
        { class: "problem small name" },
        translate(method === "POST" ? "refusedPurchase" : "refusedChange", refusal ?? ""),
      ),
      element(
        "div",
        { class: "actions" },
        button({ "data-key": purchase.id }, settle("retry"), translate("tryAgain")),
        discard,
      ),
    );
  });
  return rows.length > 0 ? [element("h2", {}, translate("refusedTitle")), element("ul", {}, ...rows)] : [];
}
