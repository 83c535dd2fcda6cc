// Adds content scripts to a tab. They are injected, not imported: a page could fetch an importable file, and so
// detect the extension.
import { DETECTION_SCRIPTS } from "../content/detect/scripts.js";
import { SIGNAL_SCRIPTS } from "../content/signals/scripts.js";
import { SMALL_PRINT_SCRIPTS } from "../content/small-print/scripts.js";
import { SITE_ACCESS } from "../shared/permissions.js";
import { stored } from "./storage.js";
import { tellTab } from "./tabs.js";

const DRAWING = ["shared/elements.js", "content/styles.js"];
const CARD = [
  ...DRAWING,
  "shared/advice-view.js",
  "content/warning/go-back.js",
  "content/warning/lost-input.js",
  "content/warning/guard.js",
  "content/warning/warning.js",
  "content/input.js",
  "content/placement.js",
  "content/overlay.js",
  "content/card-small-print.js",
  "content/card-look-up.js",
  "content/card.js",
  "content/presenter.js",
];

/** The scripts for each job, in the order of loading. They only define things, which content/main.js then starts. */
const JOBS = new Map([
  ["card", CARD],
  ["shop", [...CARD, ...DETECTION_SCRIPTS]],
  ["signals", SIGNAL_SCRIPTS],
  ["small-print", [...SIGNAL_SCRIPTS, ...SMALL_PRINT_SCRIPTS]],
  ["search", [...DRAWING, "content/search/engines.js", "content/search/marks.js"]],
]);

/**
 * @param {Record<string, unknown>} message names the job, and the files that the sender has loaded
 * @param {import("./from-tabs.js").TabSender} sender
 * @returns {Promise<string[]>} the files that it has now
 */
export async function loadScripts({ job, loaded }, { tab, documentId }) {
  const before = Array.isArray(loaded) ? loaded : [];
  const files = (JOBS.get(String(job)) ?? []).filter((file) => !before.includes(file));
  const target = documentId ? { tabId: tab.id, documentIds: [documentId] } : { tabId: tab.id };
  // It fails if the page has left meanwhile.
  if (files.length) await chrome.scripting.executeScript({ target, files, injectImmediately: true }).catch(() => {});
  return [...before, ...files];
}

/** @param {number} tabId */
async function probeTab(tabId) {
  if (await tellTab(tabId, "page")) return;
  for (const entry of chrome.runtime.getManifest().content_scripts ?? []) {
    const [target, world] = [{ tabId, allFrames: entry.all_frames }, Reflect.get(entry, "world")];
    // It fails where the user keeps the extension off the site, and on the browser's own sites.
    const injectImmediately = entry.run_at === "document_start";
    await chrome.scripting.executeScript({ target, world, files: entry.js ?? [], injectImmediately }).catch(() => {});
  }
}

/**
 * Give the manifest's scripts to the tabs that lack them. Nothing waits for a tab, since a frozen one never answers.
 */
export async function probeOpenTabs() {
  for (const { id, url } of await chrome.tabs.query({ url: SITE_ACCESS.origins, discarded: false })) {
    if (id !== undefined && url && !["127.0.0.1", "localhost"].includes(new URL(url).hostname)) void probeTab(id);
  }
}

/**
 * The browser empties this storage when it installs, updates or enables the extension, but not when the worker rests.
 */
const hasProbed = stored("session", "hasProbed", false);

export async function probeOpenTabsOnce() {
  if (await hasProbed.get()) return;
  await probeOpenTabs();
  await hasProbed.set(true);
}
