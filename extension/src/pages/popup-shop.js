// The popup's part about the current tab's shop: the verdict, the user's purchases there, and logging one.
import { translate } from "../shared/language.js";
import { ask } from "./common.js";
import { purchaseForm } from "./purchase-form.js";
import { answersLegend, purchaseRow } from "./purchase-row.js";
/* global adviceDetails, adviceHeading, ageCheck, button, element */

/** @type {HTMLFormElement | null} */
let form = null;
let justLogged = "";
/**
 * The purchases at this shop that the user has marked while the popup is open, or is about to change.
 * @type {Map<string, "marked" | "revising">}
 */
const touched = new Map();

/**
 * @param {Popup} popup
 * @param {import("./current-tab.js").CurrentTab | null} tab
 * @param {boolean} hasLegend whether the popup explains the answers further down
 */
export function shopPart(popup, tab, hasLegend) {
  const { view, place, here, connection } = popup.overview;
  if (!tab || (!view && connection.state === "connected")) {
    return connection.state === "connected"
      ? [element("h2", {}, translate("noShopTitle")), element("p", { class: "muted" }, translate("noShop"))]
      : [];
  }
  const rows = here.map((purchase) => rowHere(popup, purchase));
  const isAsked = here.some(({ id, outcome }) => outcome === "pending" || touched.get(id) === "revising");
  return [
    view ? adviceHeading(view) : element("h2", { class: "name" }, place),
    view && adviceDetails({ ...view, history: rows.length > 0 ? "" : view.history }),
    view && ageCheck(view, () => popup.change("check-age", { shopUrl: tab.shopUrl })),
    !tab.isRead && connection.readsAllSites && element("p", { class: "muted small" }, translate("pageUnread")),
    rows.length > 0 && element("div", {}, element("h3", {}, translate("yourPurchases")), element("ul", {}, ...rows)),
    isAsked && !hasLegend && answersLegend(),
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
 * @param {Purchase} purchase
 */
function rowHere({ overview, draw, change }, purchase) {
  const { id } = purchase;
  /** @param {Outcome} outcome */
  const mark = (outcome) => {
    touched.set(id, "marked");
    return change("mark", { purchase, outcome });
  };
  // The old mark stands until the user gives another answer.
  if (touched.get(id) === "revising") {
    return purchaseRow({ ...purchase, outcome: "pending" }, false, { mark, snooze: () => mark("pending") });
  }
  const revise = () => {
    touched.set(id, "revising");
    draw();
  };
  const due = overview.due.find((each) => each.id === id);
  return purchaseRow(due ?? purchase, false, {
    mark,
    snooze: due && (() => change("snooze", { purchase })),
    revise: touched.has(id) ? undefined : revise,
    remove: id === justLogged ? () => change("remove", { purchase }) : undefined,
  });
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
    const { here, due, waiting } = overview;
    form = purchaseForm([...here, ...waiting, ...due].find(({ currency }) => currency)?.currency ?? "", {
      save: (details) => {
        if (details.id === justLogged) return;
        [form, justLogged] = [null, details.id];
        draw();
        return change("log", { purchase: { ...details, url }, tabId });
      },
      cancel: () => {
        form = null;
        draw();
      },
    });
    draw();
  };
  return button({ "data-key": "log" }, open, translate("logPurchase"));
}
