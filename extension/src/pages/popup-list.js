// The popup's offer to follow the list of shops on the current page.
import { translate } from "../shared/language.js";
import { ask } from "./common.js";
/* global button, element */

/** A page that links to fewer other sites is no list. */
const LEAST_SITES = 3;

/**
 * Tell whether the tab's page may be a list of shops. Nothing is sent to the service to find out.
 * @param {import("./current-tab.js").CurrentTab | null} tab
 */
export async function mayBeList(tab) {
  if (!tab) return false;
  const injection = { target: { tabId: tab.id }, func: countOtherSites };
  const [counted] = await chrome.scripting.executeScript(injection).catch(() => []);
  return (counted?.result ?? 0) >= LEAST_SITES;
}

/** Count the other sites that the page's own text links to, also through a redirect. This runs in the tab. */
function countOtherSites() {
  const FRAME = "nav, header, footer, aside, [role=navigation], [role=contentinfo], [role=banner]";
  const site = (/** @type {string} */ host) => host.replace(/^www\./, "");
  const sites = [...document.links]
    .filter((link) => link.protocol.startsWith("http") && !link.closest(FRAME))
    .map((link) => [...new URLSearchParams(link.search).values()].find((value) => /^https?:/.test(value)) ?? link.href)
    .filter((address) => URL.canParse(address))
    .map((address) => site(new URL(address).hostname));
  return new Set(sites.filter((other) => !`.${other}`.endsWith(`.${site(location.hostname)}`))).size;
}

let isReading = false;

/**
 * @param {Popup} popup
 * @param {number} tabId
 */
export function listPart(popup, tabId) {
  const follow = async () => {
    if (isReading) return;
    isReading = true;
    popup.draw();
    await ask("follow-list", { tabId }).finally(() => {
      isReading = false;
      popup.draw();
    });
  };
  const attributes = { "data-key": "follow-list", "aria-disabled": isReading && "true" };
  return [
    element("p", { class: "muted small" }, translate("followListQuestion")),
    element(
      "div",
      { class: "actions" },
      button(attributes, follow, translate(isReading ? "readingList" : "followList")),
    ),
  ];
}
