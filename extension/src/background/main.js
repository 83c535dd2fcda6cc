// The background's entry point. Listeners are added at the top level, so that the browser can wake it for them.
import { paintGeneralBadge } from "./badge.js";
import { address } from "./client.js";
import { forgetPrivateDismissals } from "./dismissals.js";
import { setOffer } from "./notices.js";
import { notifyOfAlerts, openNotified } from "./notifications.js";
import { renewAvoidList } from "./offline/avoid-list.js";
import { forgetOffNotices } from "./offline/off-notice.js";
import { queued } from "./outbox.js";
import { awaitApproval } from "./pairing.js";
import { route } from "./router.js";
import { probeOpenTabs, probeOpenTabsOnce } from "./scripts.js";
import { sync } from "./summary.js";
import { refreshTabs } from "./tabs.js";
import { forgetFrames } from "./warning/frames.js";
import { forgetWarnings } from "./warning/standing.js";
import { followUpdates } from "./update.js";

const SYNC_MINUTES = { usual: 5, whileQueued: 0.5 };

async function schedule() {
  const periodInMinutes = (await queued()).length > 0 ? SYNC_MINUTES.whileQueued : SYNC_MINUTES.usual;
  if ((await chrome.alarms.get("sync"))?.periodInMinutes === periodInMinutes) return;
  await chrome.alarms.create("sync", { periodInMinutes });
}

async function reconnect() {
  void Promise.all([renewAvoidList(), forgetOffNotices()]);
  await sync();
  await refreshTabs();
  await refreshTabs("refresh-marks");
}

chrome.runtime.onMessage.addListener((message, sender, reply) => {
  route(message, sender).then(reply, (error) => {
    console.error(error);
    reply(null);
  });
  return true;
});

chrome.runtime.onInstalled.addListener(async ({ reason }) => {
  if (reason === "install" && !(await address()).chosen) await chrome.tabs.create({ url: "/pages/options.html" });
  await sync();
});
chrome.runtime.onStartup.addListener(sync);
chrome.alarms.onAlarm.addListener(sync);
chrome.alarms.onAlarm.addListener(renewAvoidList);
chrome.notifications.onClicked.addListener(openNotified);
chrome.permissions.onAdded.addListener(reconnect);
chrome.permissions.onAdded.addListener(probeOpenTabs);
chrome.tabs.onRemoved.addListener((tabId) => Promise.all([setOffer(tabId), forgetFrames(tabId)]));

chrome.windows.onRemoved.addListener(async () => {
  if ((await chrome.windows.getAll()).some(({ incognito }) => incognito)) return;
  await Promise.all([forgetPrivateDismissals(), forgetWarnings("private")]);
});

chrome.storage.onChanged.addListener(({ service, outbox, summary, state, questions }) => {
  if (service || (state?.oldValue && state.newValue === "connected")) void reconnect();
  else if (state?.newValue === "unpaired") void Promise.all([sync(), renewAvoidList(), forgetWarnings("all")]);
  if (outbox) void schedule();
  if (summary) void notifyOfAlerts();
  if (service || outbox || summary || state || questions) void paintGeneralBadge();
});

// Where the browser can, keep content scripts from reading the token.
chrome.storage.local.setAccessLevel?.({ accessLevel: "TRUSTED_CONTEXTS" }).catch(() => {});

void probeOpenTabsOnce();
followUpdates();
void schedule();
void paintGeneralBadge();
void awaitApproval();
void renewAvoidList();
