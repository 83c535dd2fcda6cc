// Draws the card's part about the small print: the shop's own words, and the offer to read its linked pages.
/* global button, element */
/* exported smallPrintFact, smallPrintPart */

/** @param {SmallPrintFact} fact */
function smallPrintFact({ kind, quote, values, source }) {
  const say = chrome.i18n.getMessage;
  const link =
    source &&
    element("a", { href: source.url, target: "_blank", rel: "noreferrer" }, say(`topic_${source.topic ?? "earlier"}`));
  return element(
    "div",
    { class: "fact", "data-fact": kind },
    element(quote ? "strong" : "p", {}, say(`fact_${kind}`, values)),
    quote && element("blockquote", {}, say("quoted", [quote]), link && " ", link),
  );
}

/**
 * @param {SmallPrintView} smallPrint
 * @param {() => unknown} readLinked
 */
function smallPrintPart({ facts, linked }, readLinked) {
  if (facts.length === 0 && !linked) return null;
  return element(
    "div",
    { class: "stack close-stack" },
    facts.length > 0 && element("h3", {}, chrome.i18n.getMessage("smallPrint")),
    ...facts.map(smallPrintFact),
    linked && linkedPagesPart(linked, facts, readLinked),
  );
}

/**
 * The button "Read the small print", or what came of it. The result takes the button's place and its focus.
 * @param {NonNullable<SmallPrintView["linked"]>} linked
 * @param {SmallPrintFact[]} facts
 * @param {() => unknown} readLinked
 */
function linkedPagesPart(linked, facts, readLinked) {
  const say = chrome.i18n.getMessage;
  /** @type {(text: string) => HTMLElement} */
  const result = (text) => element("p", { class: "muted small", "data-key": "read", tabindex: "-1" }, text);
  if (linked.state === "read" && linked.found === 0) return result(say("linkedNone"));
  if (linked.state === "read" && linked.read > 0) {
    const count = say("linkedRead", [String(linked.read), String(linked.found)]);
    return result(facts.some(({ quote }) => quote) ? count : `${count} ${say("linkedNothing")}`);
  }
  const isReading = linked.state === "reading";
  return element(
    "div",
    { class: "actions" },
    button(
      { "data-key": "read", "aria-describedby": "read-note", "aria-disabled": isReading && "true" },
      () => isReading || readLinked(),
      say(isReading ? "readingLinked" : "readLinked"),
    ),
    element(
      "p",
      { class: "muted small", id: "read-note" },
      say(linked.state === "read" ? "linkedFailed" : "linkedHow"),
    ),
  );
}
