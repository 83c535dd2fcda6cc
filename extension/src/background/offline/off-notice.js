// Tells the user at a checkout, once, that Emptor is off and so has not checked the shop.
import { translate } from "../../shared/language.js";
import { isAway } from "../client.js";
import { stored } from "../storage.js";

/** The tabs and the origins that have been told since the service was last there. A checkout may span several of each. */
const told = stored("session", "toldOff", /** @type {(number | string)[]} */ ([]));

/**
 * @param {import("../from-tabs.js").TabSender} sender
 * @returns {Promise<Notice | null>}
 */
export async function offNotice({ url, tab }) {
  if (!isAway()) return null;
  // A private window's sites are not remembered, not even in memory.
  const marks = tab.incognito ? [tab.id] : [tab.id, new URL(url).origin];
  let isFirst = false;
  await told.update((before) => {
    isFirst = !marks.some((mark) => before.includes(mark));
    return isFirst ? [...before, ...marks] : before;
  });
  return isFirst ? { kind: "off", detail: translate("offAtCheckout") } : null;
}

export function forgetOffNotices() {
  return told.set([]);
}
