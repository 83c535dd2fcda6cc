// What the popup, the badge and the notifications say about an order that needs attention.
import { formatDate, translate } from "./language.js";

/**
 * Return the dashboard's page that helps to get a purchase's money back.
 * @param {Purchase} purchase
 */
export function casePath({ id }) {
  return `/cases/${encodeURIComponent(id)}`;
}

/** @param {Alert} alert */
export function wordAlert({ kind, until }) {
  return kind === "deadline" && until ? translate("alertDeadline", formatDate(until)) : translate("alertWarned");
}
