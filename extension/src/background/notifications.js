// Tells the user once of each alert: an open order at a shop that a list now warns of, or a deadline that is near.
import { casePath, wordAlert } from "../shared/cases.js";
import { joinDetails, translate, translateCount } from "../shared/language.js";
import { unanswered } from "./client.js";
import { inTurn, stored } from "./storage.js";
import { currentSummary } from "./summary.js";
import { openDashboard } from "./tabs.js";

/** Keys outlast their alerts, so that a list which drops a shop and names it again causes no second notification. */
const REMEMBERED_ALERTS = 500;

const notified = stored("local", "notified", /** @type {string[]} */ ([]));
const notifying = inTurn();

/**
 * Word one notification for all new alerts. Its id is the page of the dashboard that a click opens.
 * @param {Alert[]} alerts
 */
function notificationFor(alerts) {
  const [first] = alerts;
  const purchases = [...new Map(alerts.map(({ purchase }) => [purchase.id, purchase])).values()];
  if (purchases.length === 1) {
    const { name, item } = first.purchase;
    return { id: casePath(first.purchase), title: joinDetails(name, item ?? ""), message: wordAlert(first) };
  }
  const names = [...new Set(purchases.map(({ name }) => name))].join(", ");
  return { id: "/", title: translateCount("alertCount", purchases.length), message: translate("alertShops", names) };
}

export function notifyOfAlerts() {
  return notifying(async () => {
    const [{ alerts }, keys] = await Promise.all([currentSummary(), notified.get()]);
    const fresh = alerts.filter(({ key }) => !keys.includes(key));
    if (fresh.length === 0) return;
    await notified.set([...keys, ...fresh.map(({ key }) => key)].slice(-REMEMBERED_ALERTS));
    const { id, title, message } = notificationFor(fresh);
    const iconUrl = chrome.runtime.getURL("icons/128.png");
    await chrome.notifications.create(id, { type: "basic", iconUrl, title, message });
  });
}

/** @param {string} id */
export async function openNotified(id) {
  await chrome.notifications.clear(id);
  // While the service is away, the options page says why.
  await openDashboard(id).catch((error) => unanswered(error) ?? chrome.runtime.openOptionsPage());
}
