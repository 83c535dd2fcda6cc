// Advice as the card, the warning and the popup all show it.
/* global button, element, icon */
/* exported adviceHeading, adviceDetails, ageCheck, warningPanel */

/** @param {AdviceView} view */
function adviceHeading(view) {
  return element(
    "div",
    { class: "heading", "data-verdict": view.verdict },
    element("span", { class: "emblem" }, icon(view.verdict)),
    element("div", {}, element("h2", {}, view.label), element("p", { class: "muted name" }, view.name)),
  );
}

/** @param {AdviceView} view */
function adviceDetails(view) {
  /** @type {(title: string, rows: HTMLElement[]) => HTMLElement | false} */
  const part = (title, rows) =>
    rows.length > 0 && element("div", {}, element("h3", {}, chrome.i18n.getMessage(title)), ...rows);
  /** @type {(name: Node, standing: Standing) => HTMLElement} */
  const row = (name, { verdict, label }) =>
    element(
      "p",
      { class: "standing" },
      name,
      element("span", { class: "chip", "data-verdict": verdict }, icon(verdict), label),
    );
  /** @type {(reason: string, place: number) => HTMLElement} */
  const reasonItem = (reason, place) => {
    const href = view.links?.[place];
    const more =
      href && element("a", { href, target: "_blank", rel: "noreferrer" }, chrome.i18n.getMessage("readMore"));
    return element("li", {}, more ? `${reason} ` : reason, more);
  };
  const { marketplace, sources = [] } = view;
  // The answer takes the place of the button that asked for it, and so takes its focus.
  const focusAfterAge = view.age?.state === "answered" && { "data-key": "age", tabindex: "-1" };

  return element(
    "div",
    { class: "stack" },
    element("ul", { class: "reasons", ...focusAfterAge }, ...view.reasons.map(reasonItem)),
    sources.length > 0 &&
      element(
        "details",
        { class: "muted small" },
        element("summary", {}, chrome.i18n.getMessage("sources")),
        element("p", { class: "name" }, sources.join(", ")),
      ),
    missingSourcesNote(view),
    part("yourPurchases", view.history ? [element("p", {}, view.history)] : []),
    part("marketplace", marketplace ? [row(element("span", { class: "name" }, marketplace.name), marketplace)] : []),
    part(
      "alternatives",
      view.alternatives.map((other) => row(alternativeLink(other), other)),
    ),
  );
}

/** @param {AdviceView} view */
function missingSourcesNote({ missingSources = [] }) {
  const text = chrome.i18n.getMessage("missingSources", [missingSources.join(", ")]);
  return missingSources.length > 0 && element("p", { class: "muted small name" }, text);
}

/**
 * The domain always shows, since a list may give a shop any title.
 * @param {AdviceView["alternatives"][number]} other
 */
function alternativeLink({ shop, name, title }) {
  const link = element("a", { href: `https://${shop}`, target: "_blank", rel: "noreferrer" }, name);
  return element("span", { class: "name" }, link, title && element("span", { class: "muted small" }, ` ${title}`));
}

/**
 * The offer to check a doubtful shop's age, with what it gives away. The answer appears among the reasons.
 * @param {AdviceView} view
 * @param {() => unknown} check
 */
function ageCheck({ age, verdict }, check) {
  if (!age || age.state === "answered" || (verdict !== "unknown" && verdict !== "caution")) return null;
  const say = chrome.i18n.getMessage;
  const isAsking = age.state === "asking";
  return element(
    "div",
    { class: "actions" },
    button(
      { "data-key": "age", "aria-describedby": "age-note", "aria-disabled": isAsking && "true" },
      () => isAsking || check(),
      say(isAsking ? "askingAge" : "checkAge"),
    ),
    element("p", { class: "muted small name", id: "age-note" }, say("ageTells", [age.domain])),
  );
}

/**
 * @param {AdviceView} view
 * @param {{goBack: () => unknown, proceed: () => unknown}} actions
 */
function warningPanel(view, { goBack, proceed }) {
  const say = chrome.i18n.getMessage;
  return element(
    "div",
    { class: "warning stack" },
    adviceHeading(view),
    element("h1", { id: "warning-title" }, say("warningTitle")),
    element("div", { id: "warning-reasons" }, adviceDetails(view)),
    element(
      "div",
      { class: "actions" },
      button({ class: "primary", autofocus: true, "data-key": "back" }, goBack, say("goBack")),
      button({ "data-key": "continue" }, proceed, say("continueAnyway")),
    ),
    element("p", { class: "muted small" }, say("warningFootnote")),
  );
}
