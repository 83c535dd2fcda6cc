// Hands each message to the handlers that its sender may use.
import { pageHandlers } from "./from-pages.js";
import { tabHandlers } from "./from-tabs.js";

/**
 * @param {any} message
 * @param {chrome.runtime.MessageSender} sender
 * @returns {Promise<unknown>} for a page `{result}` or `{error}`; for a tab the result, or null
 */
export async function route(message, sender) {
  const { url = "", tab } = sender;
  const type = String(message?.type);
  if (sender.id !== chrome.runtime.id) return null;

  if (url.startsWith(chrome.runtime.getURL("pages/")) && Object.hasOwn(pageHandlers, type)) {
    return pageHandlers[type](message, sender).then(
      (result) => ({ result }),
      (error) => ({ error: error.message }),
    );
  }
  if (/^https?:/.test(url) && tab?.id !== undefined && sender.frameId === 0 && Object.hasOwn(tabHandlers, type)) {
    return (await tabHandlers[type](message, { ...sender, url, tab: { ...tab, id: tab.id } })) ?? null;
  }
  return null;
}
