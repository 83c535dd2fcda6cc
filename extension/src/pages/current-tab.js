// Which shop the popup is about.

const BUSY_MS = 3000;
const UNKNOWN_BUSY_MS = 30_000;

/**
 * @typedef {object} CurrentTab
 * @property {number} id
 * @property {string} shopUrl
 * @property {boolean} isPrivate
 * @property {boolean} isRead false if the content script is not running there, so a seller would go unnoticed
 */

/** @returns {Promise<CurrentTab | null>} null unless the tab shows a page of the web */
export async function currentTab() {
  // Opened in a tab of its own, the popup is about the tab that the user came from.
  const own = await chrome.tabs.getCurrent();
  const tabs = await chrome.tabs.query({ currentWindow: true, active: !own });
  const [tab] = tabs.filter(({ id }) => id !== own?.id).sort((a, b) => (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0));
  if (tab?.id === undefined) return null;

  // A busy page is not waited for if the browser has told its address.
  const busy = new Promise((resolve) => setTimeout(resolve, tab.url ? BUSY_MS : UNKNOWN_BUSY_MS, null));
  const page = await Promise.race([chrome.tabs.sendMessage(tab.id, { type: "page" }).catch(() => null), busy]);
  const claimed = URL.canParse(page?.shopUrl) ? new URL(page.shopUrl) : null;
  const actual = tab.url ? new URL(tab.url) : claimed;
  if (!actual?.protocol.startsWith("http") || ["127.0.0.1", "localhost"].includes(actual.hostname)) return null;
  const shopUrl = claimed?.origin === actual.origin ? claimed.href : actual.origin;
  return { id: tab.id, shopUrl, isPrivate: tab.incognito, isRead: page !== null };
}
