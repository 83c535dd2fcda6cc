// Sends messages to tabs, and opens and replaces them.
import { call } from "./client.js";

/**
 * @param {number} tabId
 * @param {"page" | "refresh" | "await-service" | "read-shop" | "mark-results" | "refresh-marks"} type
 * @returns {Promise<PageReading | null>} null without a content script
 */
export async function tellTab(tabId, type) {
  return (await chrome.tabs.sendMessage(tabId, { type }, { frameId: 0 }).catch(() => null)) ?? null;
}

/**
 * @param {number} tabId
 * @returns {Promise<{width: number, height: number} | undefined>} in the pixels of the tab's page
 */
export function windowSize(tabId) {
  return chrome.tabs.sendMessage(tabId, { type: "window" }, { frameId: 0 }).catch(() => undefined);
}

/**
 * Have the tabs ask again. Nothing waits for their answers, since a frozen tab gives none.
 * @param {"refresh" | "refresh-marks"} [type]
 */
export async function refreshTabs(type = "refresh") {
  for (const { id } of await chrome.tabs.query({ discarded: false })) if (id !== undefined) void tellTab(id, type);
}

/** @param {string} next a path of the dashboard */
export async function openDashboard(next) {
  const { url } = await call("POST", "/login-links", { next });
  await chrome.tabs.create({ url });
}

/**
 * Put an empty tab in this one's place. Unlike with a navigation, the page cannot stand in the way.
 * @param {chrome.tabs.Tab} tab
 * @param {boolean} isPatient spares a tab that is loading, which may be on its way back already
 */
export async function leave({ id, windowId, index, active, status }, isPatient = false) {
  if (id === undefined || (isPatient && status === "loading")) return;
  await chrome.tabs.create({ windowId, index, active });
  await chrome.tabs.remove(id);
}

/**
 * Go to `url` in a copy of the tab, and close the tab. The copy has its history, but no page yet that could object.
 * @param {number} tabId
 * @param {string} url
 */
export async function replaceTab(tabId, url) {
  const copy = await chrome.tabs.duplicate(tabId);
  await chrome.tabs.update(copy?.id, { url });
  await chrome.tabs.remove(tabId);
}
