// Reloads the extension after an update. The service renews the extension's folder when it starts, and the browser does
// not notice.
import { address, request, unanswered } from "./client.js";
import { isOnTrail } from "./orders/trail.js";
import { pairing } from "./pairing.js";
import { stored } from "./storage.js";

// The page that has just found the service back gets its advice first.
const GRACE_MS = 3000;

/** Chromium disables an extension that keeps reloading, so each version gets one try, whatever comes of it. */
const tried = stored("local", "reloadedFor", "");

/** @type {(version: unknown, than: string) => boolean} */
function isNewer(version, than) {
  return typeof version === "string" && version.localeCompare(than, "en", { numeric: true }) > 0;
}

/** Read the version that a reload would load. For an extension from a zip or a store, that is what is running. */
async function versionOnDisk() {
  try {
    return (await (await fetch(chrome.runtime.getURL("manifest.json"), { cache: "no-store" })).json()).version;
  } catch {
    return null;
  }
}

/**
 * Whether a reload would disturb the user. It keeps the pairing and outbox, but closes the popup and forgets a request
 * to pair and a checkout.
 */
async function isBusy() {
  const tabs = await chrome.tabs.query({});
  return (
    (await chrome.runtime.getContexts({ contextTypes: ["POPUP"] })).length > 0 ||
    (await pairing.get())?.status === "pending" ||
    (await Promise.all(tabs.map((tab) => isOnTrail({ tab })))).includes(true)
  );
}

export async function reloadIfUpdated() {
  const [running, onDisk] = [chrome.runtime.getManifest().version, await versionOnDisk()];
  if (!isNewer(onDisk, running) || (await tried.get()) === onDisk || !(await address()).chosen) return;
  const service = await request("GET", "/ping").catch(unanswered);
  if (!isNewer(service?.version, running) || (await isBusy())) return;
  await tried.set(onDisk);
  chrome.runtime.reload();
}

/** Look at every alarm, and whenever the service is back. */
export function followUpdates() {
  const soon = () => void setTimeout(reloadIfUpdated, GRACE_MS);
  chrome.alarms.onAlarm.addListener(soon);
  chrome.runtime.onStartup.addListener(soon);
  chrome.storage.onChanged.addListener(({ state }) => {
    if (state?.newValue === "connected") soon();
  });
}
