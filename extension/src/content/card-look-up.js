// Draws "Look it up": plain links to what others know about a shop. Nothing is fetched until the user follows one.
/* global button, element */
/* exported lookUp */

/** @type {Record<string, (domain: string) => string>} By the name of each link's message. */
const LOOK_UP_ADDRESSES = {
  reviews: (domain) => `https://www.trustpilot.com/review/${domain}`,
  search: (domain) =>
    `https://duckduckgo.com/?q=${encodeURIComponent(`"${domain}" ${chrome.i18n.getMessage("searchWord")}`)}`,
  history: (domain) => `https://web.archive.org/web/*/${domain}`,
};

/**
 * @param {AdviceView} view
 * @param {boolean} isOpen
 * @param {() => unknown} toggle
 */
function lookUp({ shop, name, marketplace }, isOpen, toggle) {
  // These sites know domains, and nothing about one seller on a marketplace.
  if (marketplace) return null;
  const say = chrome.i18n.getMessage;
  const links = Object.entries(LOOK_UP_ADDRESSES).map(([site, address]) =>
    element(
      "li",
      {},
      element("a", { href: address(shop), target: "_blank", rel: "noreferrer" }, say(`lookUp_${site}`)),
    ),
  );
  return element(
    "div",
    { class: "stack close-stack" },
    element("div", {}, button({ "data-key": "look-up", "aria-expanded": String(isOpen) }, toggle, say("lookUp"))),
    isOpen && element("p", { class: "muted small name" }, say("lookUpTells", [name])),
    isOpen && element("ul", { class: "reasons" }, ...links),
  );
}
