// The popup's part about the current tab's shop: the verdict, the user's purchases there, and logging one.
import { translate } from "../shared/language.js";
import { ask } from "./common.js";
import { purchaseRows, showJustLogged } from "./popup-purchases.js";
import { purchaseForm } from "./purchase-form.js";
/* global adviceDetails, adviceHeading, ageCheck, button, element */

/** @type {HTMLFormElement | null} */
let form = null;
let justLogged = "";

/**
 * @param {Popup} popup
 * @param {import("./current-tab.js").CurrentTab | null} tab
 */
export function shopPart(popup, tab) {
  const { view, place, connection } = popup.overview;
  if (!tab || (!view && connection.state === "connected")) {
    return connection.state === "connected"
      ? [element("h2", {}, translate("noShopTitle")), element("p", { class: "muted" }, translate("noShop"))]
      : [];
  }
  const rows = purchaseRows(popup, "here");
  return [
    view ? adviceHeading(view) : element("h2", { class: "name" }, place),
    view && adviceDetails({ ...view, history: rows.length > 0 ? "" : view.history }),
    view && ageCheck(view, () => popup.change("check-age", { shopUrl: tab.shopUrl, isPrivate: tab.isPrivate })),
    view && popup.overview.isHidden && hiddenNotice(popup, view.shop),
    !tab.isRead && connection.readsAllSites && element("p", { class: "muted small" }, translate("pageUnread")),
    rows.length > 0 && element("div", {}, element("h3", {}, translate("yourPurchases")), element("ul", {}, ...rows)),
    tab.isPrivate && element("p", { class: "muted small" }, translate("privateWindow")),
    form ??
      element(
        "div",
        { class: "actions spread" },
        !tab.isPrivate && logButton(popup, tab),
        view && connection.state === "connected" && moreButton(view.shop),
      ),
  ];
}

/**
 * @param {Popup} popup
 * @param {string} shop
 */
function hiddenNotice(popup, shop) {
  return element(
    "div",
    { class: "actions spread" },
    element("p", { class: "muted small" }, translate("cardHidden")),
    button({ "data-key": "unhide" }, () => popup.change("unhide", { shop }), translate("showCardAgain")),
  );
}

/** @param {string} shop */
function moreButton(shop) {
  return button({ class: "quiet" }, () => ask("open-dashboard", { next: `/shops/${shop}` }), translate("moreInEmptor"));
}

/**
 * @param {Popup} popup
 * @param {import("./current-tab.js").CurrentTab} tab
 */
function logButton({ overview, draw, change }, { id: tabId, shopUrl: url }) {
  const open = () => {
    const { here, due, waiting, view, place, keepsItems } = overview;
    const usualCurrency = [...here, ...waiting, ...due].find(({ currency }) => currency)?.currency ?? "";
    form = purchaseForm(
      { usualCurrency, keepsItems },
      {
        save: (details) => {
          if (details.id === justLogged) return;
          [form, justLogged] = [null, details.id];
          const shop = { shop: view?.shop ?? place, name: view?.name ?? place };
          showJustLogged({ ...details, ...shop, outcome: "pending" });
          draw();
          return change("log", { purchase: { ...details, url }, tabId });
        },
        cancel: () => {
          form = null;
          draw();
        },
      },
    );
    draw();
  };
  return button({ "data-key": "log" }, open, translate("logPurchase"));
}
