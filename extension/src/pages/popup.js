// The popup: the shop in front of her, and the purchases that wait for a word.
import { formatAmount, formatDate, joinDetails, translate, translateCount } from "../shared/language.js";
import { ask, fill, part, preparePage } from "./common.js";
import { connectionPanel, onConnectionChange, siteAccessPanel } from "./connection.js";
import { currentTab } from "./current-tab.js";
import { purchaseForm } from "./purchase-form.js";
import { purchaseRow } from "./purchase-row.js";
/* global adviceDetails, adviceHeading, button, element, keepingFocus */

preparePage();
const tab = await currentTab();

/** @type {Overview} */
let overview;
/** @type {HTMLFormElement | null} */
let form = null;
let justLogged = "";
let loads = 0;
/**
 * A purchase that she answers stays where it was while the popup is open, so that she can undo the answer.
 * @type {Record<"due" | "waiting", Map<string, Purchase & {snoozed?: boolean}>>}
 */
const answered = { due: new Map(), waiting: new Map() };

async function load() {
  const turn = ++loads;
  const fresh = await ask("overview", { shopUrl: tab?.shopUrl });
  if (turn !== loads) return;
  overview = fresh;
  draw();
}

/** @type {(type: string, fields: object) => Promise<void>} */
const change = (type, fields) => ask(type, fields).then(load);

function draw() {
  const { connection, queued } = overview;
  const page = {
    reload: load,
    changePort: () => chrome.runtime.openOptionsPage(),
    show: (/** @type {Connection} */ next) => {
      overview = { ...overview, connection: next };
      draw();
    },
  };
  const [due, waiting] = [rowsOf("due"), rowsOf("waiting")];
  const connected = connection.state === "connected";
  keepingFocus(document, () => {
    fill("connection", ...(connected ? [] : connectionPanel(connection, page)));
    fill("site-access", ...(tab && !tab.isRead ? siteAccessPanel(connection) : []));
    fill("refused", ...refusedPart());
    fill("shop", ...shopPart());
    fill("due", ...(due.length > 0 ? [element("h2", {}, translate("howDidItGo")), element("ul", {}, ...due)] : []));
    fill("waiting-list", ...waiting);
    part("waiting").hidden = waiting.length === 0;
    part("waiting-title").textContent = translate("waitingTitle", waiting.length);
    fill("queued", queued > 0 && translateCount("queued", queued));
    part("dashboard").hidden = !connected;
  });
}

function shopPart() {
  const { view, here, connection } = overview;
  if (!tab || (!view && connection.state === "connected")) {
    return connection.state === "connected"
      ? [element("h2", {}, translate("noShopTitle")), element("p", { class: "muted" }, translate("noShop"))]
      : [];
  }
  const rows = here.map((purchase) => {
    const { id } = purchase;
    return purchaseRow(overview.due.find((due) => due.id === id) ?? purchase, false, {
      mark: (outcome) => change("mark", { purchase, outcome }),
      snooze: overview.due.some((due) => due.id === id) ? () => change("snooze", { purchase }) : undefined,
      remove: id === justLogged ? () => change("remove", { purchase }) : undefined,
    });
  });
  return [
    view ? adviceHeading(view) : element("h2", { class: "name" }, overview.place),
    view && adviceDetails({ ...view, history: rows.length > 0 ? "" : view.history }),
    !tab.isRead && connection.readsAllSites && element("p", { class: "muted small" }, translate("pageUnread")),
    rows.length > 0 && element("div", {}, element("h3", {}, translate("yourPurchases")), element("ul", {}, ...rows)),
    tab.isPrivate && element("p", { class: "muted small" }, translate("privateWindow")),
    form ??
      element(
        "div",
        { class: "actions spread" },
        !tab.isPrivate && logButton(tab.shopUrl),
        view && connection.state === "connected" && moreButton(view.shop),
      ),
  ];
}

/** @param {string} shop */
function moreButton(shop) {
  return button({ class: "quiet" }, () => ask("open-dashboard", { next: `/shops/${shop}` }), translate("moreInEmptor"));
}

/** @param {string} url */
function logButton(url) {
  const open = () => {
    const { here, due, waiting } = overview;
    form = purchaseForm([...here, ...waiting, ...due].find(({ currency }) => currency)?.currency ?? "", {
      save: (details) => {
        if (details.id === justLogged) return;
        [form, justLogged] = [null, details.id];
        draw();
        return change("log", { purchase: { ...details, url } });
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

/** @param {"due" | "waiting"} list */
function rowsOf(list) {
  const other = answered[list === "due" ? "waiting" : "due"];
  const purchases = new Map([
    ...overview[list].map((each) => /** @type {const} */ ([each.id, each])),
    ...answered[list],
  ]);
  return [...purchases.values()]
    .filter(({ id }) => !other.has(id) && !overview.here.some((shown) => shown.id === id))
    .sort((a, b) => Date.parse(b.at) - Date.parse(a.at) || a.id.localeCompare(b.id))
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

function refusedPart() {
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
      element(
        "p",
        { class: "name" },
        element("strong", {}, purchase.name),
        element("span", { class: "muted small" }, joinDetails(formatDate(purchase.at), formatAmount(purchase))),
      ),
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

part("dashboard").addEventListener("click", () => ask("open-dashboard", { next: "/" }));
part("settings").addEventListener("click", () => chrome.runtime.openOptionsPage());
onConnectionChange(load);
await load();
