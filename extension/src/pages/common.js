// What the extension's pages share.
import { translate } from "../shared/language.js";

/**
 * @param {string} type one of the types in background/from-pages.js
 * @param {object} [fields]
 * @returns {Promise<any>}
 */
export async function ask(type, fields) {
  const { result, error } = await chrome.runtime.sendMessage({ type, ...fields });
  if (error) throw new Error(error);
  return result;
}

/** @param {string} id */
export function part(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/**
 * Give a node these children. What is already right stays in place, also within a list: replacing it would swallow a
 * click that is under way, and have a screen reader say it again.
 * @param {Node} parent
 * @param {Node[]} fresh
 */
function renew(parent, fresh) {
  const unused = new Set(parent.childNodes);
  const content = fresh.map((node) => {
    const isList = node.nodeName === "UL";
    const kept = [...unused].find((old) =>
      isList ? old.cloneNode().isEqualNode(node.cloneNode()) : old.isEqualNode(node),
    );
    if (!kept) return node;
    unused.delete(kept);
    if (isList) renew(kept, [...node.childNodes]);
    return kept;
  });
  for (const old of unused) old.remove();
  content.forEach(
    (node, place) => parent.childNodes[place] === node || parent.insertBefore(node, parent.childNodes[place] ?? null),
  );
}

/**
 * Fill a part of the page, which is hidden while it has no content.
 * @param {string} id
 * @param {...(Node | string | false | null | undefined)} children
 */
export function fill(id, ...children) {
  const fresh = children.flatMap((child) => (child ? (typeof child === "string" ? new Text(child) : child) : []));
  renew(part(id), fresh);
  part(id).hidden = fresh.length === 0;
}

/**
 * Let a double click, or a held Enter key, do no more than one press. The first press redraws the page, so the second
 * would land on whatever has taken the button's place, such as Undo.
 * @param {MouseEvent | KeyboardEvent} event
 */
function ignoreRepeatedPress(event) {
  const isRepeated = event instanceof KeyboardEvent ? event.repeat && event.key === "Enter" : event.detail > 1;
  if (!isRepeated) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Put the page into the user's language, and let no failure pass unseen. */
export function preparePage() {
  document.documentElement.lang = translate("language");
  for (const node of document.querySelectorAll("[data-text]")) {
    node.textContent = translate(node.getAttribute("data-text") ?? "");
  }
  addEventListener("unhandledrejection", ({ reason }) => fill("failure", translate("failure", reason.message)));
  addEventListener("click", ignoreRepeatedPress, { capture: true });
  addEventListener("keydown", ignoreRepeatedPress, { capture: true });
  addEventListener("click", () => fill("failure"), { capture: true });
}
