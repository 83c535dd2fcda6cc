// What stands in the corner of a shop page: the verdict, its reasons, and notices about an order.
/* global adviceDetails, adviceHeading, button, element, icon */
/* exported cardPill, cardPanel, cardTip, noticePanel */

/**
 * @param {AdviceView} view
 * @param {() => void} open
 */
function cardPill(view, open) {
  const label = chrome.i18n.getMessage("cardLabel", [view.label, view.name]);
  return button(
    {
      class: "pill",
      "data-verdict": view.verdict,
      "data-key": "toggle",
      "aria-expanded": "false",
      "aria-label": label,
      title: label,
    },
    open,
    element("span", { class: "emblem" }, icon(view.verdict)),
    element("strong", {}, view.label),
    icon("up"),
  );
}

/**
 * @param {AdviceView} view
 * @param {{close: () => void, dismiss: () => void, explain: () => void}} actions
 */
function cardPanel(view, { close, dismiss, explain }) {
  const say = chrome.i18n.getMessage;
  const toggle = {
    class: "quiet symbol",
    "data-key": "toggle",
    "aria-expanded": "true",
    "aria-label": say("collapse"),
  };
  const panel = element(
    "section",
    { class: "panel stack", "aria-label": "Emptor" },
    element("div", { class: "top" }, adviceHeading(view), button(toggle, close, icon("down"))),
    adviceDetails(view),
    element(
      "footer",
      { class: "actions" },
      button({ class: "quiet", "data-key": "dismiss" }, dismiss, say("hideCard")),
      button({ class: "quiet", "data-key": "explain" }, explain, say("moreInEmptor")),
    ),
  );
  panel.addEventListener("keydown", (event) => event.isTrusted && event.key === "Escape" && close());
  return panel;
}

/** @param {() => void} close */
function cardCloser(close) {
  return button({ class: "quiet symbol", "aria-label": chrome.i18n.getMessage("close") }, close, icon("close"));
}

/** @param {() => void} close */
function cardTip(close) {
  return element(
    "div",
    { class: "tip top" },
    element("p", {}, chrome.i18n.getMessage("checkoutTip")),
    cardCloser(close),
  );
}

/**
 * @param {Notice} notice
 * @param {{confirm: () => void, undo: () => void, close: () => void}} actions
 */
function noticePanel({ kind, detail }, { confirm, undo, close }) {
  const say = chrome.i18n.getMessage;
  const choices = {
    ask: [
      button({ class: "primary", "data-key": "notice" }, confirm, say("logIt")),
      button({}, close, say("noPurchase")),
    ],
    logged: [button({ "data-key": "notice" }, undo, say("undo"))],
    undone: [],
  }[kind === "queued" ? "logged" : kind];
  const heading = element(
    "div",
    { class: "heading" },
    element("span", { class: "emblem" }, icon("bag")),
    element("div", {}, element("h2", {}, say(`notice_${kind}`)), element("p", { class: "muted name" }, detail)),
  );
  return element(
    "section",
    { class: "notice stack", role: "alert" },
    element("div", { class: "top" }, heading, cardCloser(close)),
    kind === "queued" && element("p", { class: "muted small" }, say("noticeWaits")),
    choices.length > 0 && element("div", { class: "actions" }, ...choices),
  );
}
