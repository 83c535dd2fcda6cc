// Draws the corner of a shop page: the verdict, its reasons, and notices about an order.
/* global adviceDetails, adviceHeading, ageCheck, button, element, icon, lookUp, smallPrintFact, smallPrintPart */
/* exported cardPill, cardPanel, cardTip, chargeTip, noticePanel */

/**
 * The closed card. It stays in its place while the panel is open, so that a second click closes the panel.
 * @param {AdviceView} view
 * @param {{isOpen: boolean, facts: number}} state `facts` counts those from the small print.
 * @param {() => void} toggle
 */
function cardPill(view, { isOpen, facts }, toggle) {
  const say = chrome.i18n.getMessage;
  const standing = say("cardLabel", [view.label, view.name]);
  const label = facts > 0 ? `${standing} · ${say("smallPrintCount", [String(facts)])}` : standing;
  const note = Boolean(view.missingSources?.length) && say("incomplete");
  return button(
    {
      class: "pill",
      "data-verdict": view.verdict,
      "data-key": "toggle",
      "aria-expanded": String(isOpen),
      "aria-label": label,
      "aria-description": note,
      title: label,
    },
    toggle,
    element("span", { class: "emblem" }, icon(view.verdict)),
    element("strong", { class: "signed" }, view.label),
    icon(isOpen ? "down" : "up"),
    facts > 0 && !isOpen && element("span", { class: "fact-count" }, say("smallPrintCount", [String(facts)])),
  );
}

/**
 * @param {AdviceView} view
 * @param {{smallPrint: SmallPrintView | null, isLookingUp: boolean}} state
 * @param {Record<"dismiss" | "explain" | "checkAge" | "readLinked" | "lookUp", () => unknown>} actions
 */
function cardPanel(view, { smallPrint, isLookingUp }, actions) {
  const say = chrome.i18n.getMessage;
  return element(
    "section",
    { class: "panel stack", "aria-label": "Emptor" },
    adviceHeading(view),
    adviceDetails(view),
    smallPrint && smallPrintPart(smallPrint, actions.readLinked),
    ageCheck(view, actions.checkAge),
    lookUp(view, isLookingUp, actions.lookUp),
    element(
      "footer",
      { class: "actions" },
      button({ class: "quiet", "data-key": "dismiss" }, actions.dismiss, say("hideCard")),
      button({ class: "quiet", "data-key": "explain" }, actions.explain, say("moreInEmptor")),
    ),
  );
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
 * @param {SmallPrintFact} charge
 * @param {() => void} close
 */
function chargeTip(charge, close) {
  return element("div", { class: "tip top", role: "status" }, smallPrintFact(charge), cardCloser(close));
}

/**
 * @param {Notice} notice
 * @param {{confirm: () => void, decline: () => void, undo: () => void, close: () => void}} actions
 */
function noticePanel({ kind, detail }, { confirm, decline, undo, close }) {
  const say = chrome.i18n.getMessage;
  const choices = {
    ask: [
      button({ class: "primary", "data-key": "notice" }, confirm, say("logIt")),
      button({}, decline, say("noPurchase")),
    ],
    logged: [button({ "data-key": "notice" }, undo, say("undo"))],
    undone: [],
    off: [],
  }[kind === "queued" ? "logged" : kind];
  const heading = element(
    "div",
    { class: "heading" },
    element("span", { class: "emblem" }, icon(kind === "off" ? "unknown" : "bag")),
    element(
      "div",
      { class: "signed" },
      element("h2", {}, say(`notice_${kind}`)),
      element("p", { class: "muted name" }, detail),
    ),
  );
  return element(
    "section",
    { class: "notice stack", role: "alert" },
    element("div", { class: "top" }, heading, cardCloser(close)),
    kind === "queued" && element("p", { class: "muted small" }, say("noticeWaits")),
    choices.length > 0 && element("div", { class: "actions" }, ...choices),
  );
}
