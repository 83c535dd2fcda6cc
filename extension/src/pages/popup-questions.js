// The popup's part about orders that the card asked about and got no answer to.
import { translate } from "../shared/language.js";
import { purchaseTitle } from "./purchase-row.js";
/* global button, element */

/** @param {Popup} popup */
export function questionsPart({ overview, change }) {
  const rows = overview.questions.map(({ purchase, name }) => {
    /** @param {boolean} hasBought */
    const answer = (hasBought) => () => change("answer-question", { id: purchase.id, hasBought });
    return element(
      "li",
      { class: "purchase" },
      purchaseTitle(purchase, name),
      element(
        "div",
        { class: "actions" },
        button({ class: "primary", "data-key": purchase.id }, answer(true), translate("logIt")),
        button({}, answer(false), translate("noPurchase")),
      ),
    );
  });
  return rows.length > 0 ? [element("h2", {}, translate("questionsTitle")), element("ul", {}, ...rows)] : [];
}
