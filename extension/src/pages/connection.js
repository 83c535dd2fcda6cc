// Shows the state of the connection, with the one action that can mend it.
import { translate } from "../shared/language.js";
import { SERVICE_ACCESS, SITE_ACCESS } from "../shared/permissions.js";
import { ask, part } from "./common.js";
/* global button, element */

/**
 * Call `reload` when pairing makes progress, or the service comes or goes.
 * @param {() => unknown} reload
 */
export function onConnectionChange(reload) {
  /** @type {(connection: any) => string | undefined} */
  const tokenOf = (connection) => connection?.token;
  chrome.storage.onChanged.addListener(({ service, pairing, state }) => {
    if (tokenOf(service?.newValue) !== tokenOf(service?.oldValue) || pairing || state?.newValue === "connected")
      reload();
  });
  chrome.permissions.onAdded.addListener(reload);
  chrome.permissions.onRemoved.addListener(reload);
}

/**
 * @param {Connection} connection
 * @param {{reload: () => unknown, show: (connection: Connection) => void, changePort: () => unknown}} page
 * @returns {HTMLElement[]}
 */
export function connectionPanel({ state, port, pairing }, { reload, show, changePort }) {
  if (pairing?.status === "pending" && state === "unpaired") return awaitingApproval(pairing);

  /** @type {(label: string, act: () => unknown) => HTMLElement} */
  const remedy = (label, act) => button({ class: "primary", "data-key": "remedy" }, act, translate(label));
  // The blink shows that it was tried, even if the answer is the same.
  const retry = remedy("tryAgain", () => {
    part("connection").animate({ opacity: [0.3, 1] }, 500);
    return reload();
  });
  const otherPort = button({ class: "quiet" }, changePort, translate("changePort"));
  const actions = {
    connected: [],
    unpaired: [remedy("pair", async () => show(await ask("pair")))],
    stopped: [retry, otherPort],
    foreign: [retry, otherPort],
    version: [retry],
    permission: [remedy("allow", requestAccess)],
  }[state];

  const parts = [element("h2", {}, translate(`state_${state}`)), sentence(translate(`remedy_${state}`, port))];
  if (pairing && state === "unpaired")
    parts.push(element("p", { class: "problem" }, translate(`pairing_${pairing.status}`)));
  return actions.length > 0 ? [...parts, element("div", { class: "actions" }, ...actions)] : parts;
}

/** Browsers take both away with one switch, so both are asked for at once. */
function requestAccess() {
  return chrome.permissions.request({ origins: [...SERVICE_ACCESS.origins, ...SITE_ACCESS.origins] });
}

/**
 * Ask for access in a browser that lets the extension reach the service, but keeps it off shop pages.
 * @param {Connection} connection
 * @returns {HTMLElement[]}
 */
export function siteAccessPanel({ state, readsAllSites }) {
  if (readsAllSites || state === "permission") return [];
  return [
    element("h2", {}, translate("siteAccessTitle")),
    sentence(translate("siteAccess")),
    element("div", { class: "actions" }, button({}, requestAccess, translate("allow"))),
  ];
}

/** @param {{code: string, approveUrl: string}} pairing */
function awaitingApproval({ code, approveUrl }) {
  return [
    element("h2", {}, translate("approveTitle")),
    element("p", { class: "code" }, code.replace(/^(\d{3})(\d{3})$/, "$1 $2")),
    sentence(translate("approveHow")),
    element(
      "div",
      { class: "actions" },
      button(
        { class: "primary", "data-key": "remedy" },
        () => chrome.tabs.create({ url: approveUrl }),
        translate("openApproval"),
      ),
      button({ class: "quiet" }, () => ask("cancel-pairing"), translate("cancel")),
    ),
  ];
}

/** @param {string} text in which commands stand between backticks */
function sentence(text) {
  const pieces = text.split("`").map((piece, index) => (index % 2 ? element("code", {}, piece) : piece));
  return element("p", { class: "muted" }, ...pieces);
}
