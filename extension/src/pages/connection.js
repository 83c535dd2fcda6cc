// How the connection stands, with the one thing to do about it.
import { translate } from "../shared/language.js";
import { ask } from "./common.js";
/* global button, element */

/**
 * Call `reload` when pairing gets on, or the service comes or goes.
 * @param {() => unknown} reload
 */
export function onConnectionChange(reload) {
  /** @type {(connection: any) => string | undefined} */
  const tokenOf = (connection) => connection?.token;
  chrome.storage.onChanged.addListener(({ service, pairing, state }) => {
    if (tokenOf(service?.newValue) !== tokenOf(service?.oldValue) || pairing || state?.newValue === "connected")
      reload();
  });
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
  const retry = remedy("tryAgain", reload);
  const otherPort = button({ class: "quiet" }, changePort, translate("changePort"));
  const actions = {
    connected: [],
    unpaired: [remedy("pair", async () => show(await ask("pair")))],
    stopped: [retry, otherPort],
    foreign: [retry, otherPort],
    version: [retry],
    permission: [remedy("allow", () => chrome.permissions.request({ origins: ["http://127.0.0.1/*"] }).then(reload))],
  }[state];

  const parts = [element("h2", {}, translate(`state_${state}`)), sentence(translate(`remedy_${state}`, port))];
  if (pairing && state === "unpaired")
    parts.push(element("p", { class: "problem" }, translate(`pairing_${pairing.status}`)));
  return actions.length > 0 ? [...parts, element("div", { class: "actions" }, ...actions)] : parts;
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
