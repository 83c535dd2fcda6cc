// "Follow this list": hands the page that the user has open to the service, and opens the preview of its shops.
import { call } from "./client.js";
import { openDashboard } from "./tabs.js";

/** @param {number} tabId */
export async function followList(tabId) {
  const [{ result: page }] = await chrome.scripting.executeScript({ target: { tabId }, func: pageAsShown });
  const { next } = await call("POST", "/list-previews", page);
  await openDashboard(next);
}

/**
 * Copy the page's text and links, without its scripts, pictures and whatever the user has typed. The copy is needed
 * because the service could not fetch a page that lies behind a login or is drawn by scripts. This runs in the tab.
 */
function pageAsShown() {
  const LEFT_OUT = "script, style, svg, img, picture, video, iframe, input, textarea, select, [contenteditable]";
  const KEPT = new Set(["href", "rel", "role", "id", "class", "hidden", "datetime", "property", "itemprop", "content"]);
  // A copy in a document of its own loads nothing, and runs none of the page's custom elements.
  const copy = document.implementation.createHTMLDocument().importNode(document.documentElement, true);
  for (const node of copy.querySelectorAll(LEFT_OUT)) node.remove();
  for (const node of copy.querySelectorAll("*")) {
    for (const name of node.getAttributeNames()) if (!KEPT.has(name)) node.removeAttribute(name);
  }
  // eslint-disable-next-line no-restricted-properties -- The rule guards against writing markup, and this only reads it.
  return { url: location.href, html: copy.outerHTML };
}
