// Everything that a content script may ask for. It shares its process with the page, so nothing that it says is
// believed: it gets advice on, and acts at, only the site that the browser says it runs on.
import "../content/detect/hosts.js";
import { adviceInTab, askService, isKnownShop, presentationOf } from "./advice.js";
import { checkAge } from "./age.js";
import { paintTabBadge } from "./badge.js";
import { earlierCharge, noteCharge } from "./charges.js";
import { call, isAway, unanswered } from "./client.js";
import { choicesFor, remember } from "./dismissals.js";
import { confirmPurchase, declinePurchase, noticeOrder, undoPurchase } from "./notices.js";
import { offNotice } from "./offline/off-notice.js";
import { isOnTrail, lastStep } from "./orders/trail.js";
import { loadScripts } from "./scripts.js";
import { isSearchPage, searchAdvice } from "./search.js";
import { leave, openDashboard, refreshTabs, tellTab } from "./tabs.js";
import { notePage } from "./visits.js";
import { forgetFrames, framedWarning } from "./warning/frames.js";
import { showOwnPage } from "./warning/own-page.js";
import { standingAdvice } from "./warning/standing.js";
import { viewOf } from "./wording.js";
/* global Hosts */

/** @typedef {chrome.runtime.MessageSender & {url: string, tab: chrome.tabs.Tab & {id: number}}} TabSender */
/** @typedef {(message: Record<string, unknown>, sender: TabSender) => Promise<any>} TabHandler */

/**
 * The shop that a message names, if it lies at the sender's own origin; otherwise that origin.
 * @param {Record<string, unknown>} message
 * @param {TabSender} sender
 */
function ownShop({ shopUrl }, sender) {
  const { origin } = new URL(sender.url);
  return typeof shopUrl === "string" && shopUrl.length < 500 && shopUrl.startsWith(`${origin}/`) ? shopUrl : origin;
}

/**
 * Return the shop that the user sees in the tab. That is the tab's own, unless a shop to avoid fills it in a frame.
 * @param {Record<string, unknown>} message
 * @param {TabSender} sender
 * @param {Record<string, unknown>} [page] what the page is taken for, if the advice will be shown on it
 */
async function shownShop(message, sender, page) {
  const shopUrl = ownShop(message, sender);
  const advice = await standingAdvice(shopUrl, sender.tab.incognito, adviceInTab(shopUrl, sender.tab, page));
  return (advice?.verdict !== "avoid" && (await framedWarning(sender))) || { shopUrl, advice };
}

/** @type {TabHandler} */
async function advise(message, sender) {
  const shopUrl = ownShop(message, sender);
  const { advice } = await shownShop(message, sender, message);
  if (isAway()) void tellTab(sender.tab.id, "await-service");
  const usual = advice && presentationOf(advice, { dismissed: false, continued: false });
  // A payment page belongs to the shop that sent the user there, so a verdict on its host would mislead.
  const silent = !advice || (usual === "card-on-shop-pages" && Hosts.paymentRole(new URL(shopUrl).hostname));
  const view = silent ? null : viewOf(advice);

  void tellTab(sender.tab.id, "page").then((page) => {
    if (page?.shopUrl !== shopUrl) return; // The tab has moved on.
    const onShop = page.isShop || page.isCheckout || usual !== "card-on-shop-pages";
    return paintTabBadge(sender.tab.id, onShop ? view : null);
  });
  if (!advice || !view) return null;
  const presentation = presentationOf(
    advice,
    await choicesFor(advice, sender.tab.incognito),
    message.isCheckout === true,
  );
  return { view, presentation, isKnownShop: isKnownShop(advice) };
}

/** @param {TabSender} sender */
async function expectsShop(sender) {
  const { hostname } = new URL(sender.url);
  return Boolean(Hosts.marketplace(hostname) || Hosts.paymentRole(hostname)) || isOnTrail(sender);
}

/**
 * Answer a page's first request for advice. Meanwhile start the shop reader or the search marks, if the page needs
 * them.
 * @type {TabHandler}
 */
async function arrive(message, sender) {
  // A blob may stand in for the page whose frame was warned of.
  if (message.isNew && sender.tab.url?.startsWith("http")) await forgetFrames(sender.tab.id);
  const [advice] = await Promise.all([
    advise(message, sender),
    expectsShop(sender).then((expected) => (expected ? tellTab(sender.tab.id, "read-shop") : null)),
    isSearchPage(new URL(sender.url)) && tellTab(sender.tab.id, "mark-results"),
  ]);
  return advice;
}

/** @type {(choice: "dismiss" | "continue") => TabHandler} */
const choose = (choice) => async (message, sender) => {
  const { advice } = await shownShop(message, sender);
  if (advice) await remember(advice, choice, sender.tab.incognito);
  void refreshTabs();
};

/** @type {TabHandler} */
async function explain(message, sender) {
  const shop = (await askService([(await shownShop(message, sender)).shopUrl]))?.[0]?.shop;
  // While the service is away, the options page says why.
  await (shop ? openDashboard(`/shops/${shop}`).catch(unanswered) : chrome.runtime.openOptionsPage());
}

/** Try the service again. If it is back, the change of connection state refreshes every tab. */
async function isStillAway() {
  await call("GET", "/purchases?limit=1").catch(unanswered);
  return isAway();
}

/** @type {Promise<{theme: string, card: string}> | undefined} */
let styles;

async function readStyles() {
  const paths = ["shared/theme.css", "shared/components.css", "content/card.css"];
  const [theme, ...card] = await Promise.all(
    paths.map(async (path) => (await fetch(chrome.runtime.getURL(path))).text()),
  );
  return { theme, card: card.join("\n") };
}

/** @type {Record<string, TabHandler>} */
export const tabHandlers = {
  arrive,
  returned: (_, { tab }) => forgetFrames(tab.id),
  advice: advise,
  load: loadScripts,
  styles: () => (styles ??= readStyles()),
  dismiss: choose("dismiss"),
  continue: choose("continue"),
  explain,
  "page-signals": (message, sender) => notePage(sender.tab, ownShop(message, sender), message),
  "earlier-charge": (message, sender) => earlierCharge(sender.tab, ownShop(message, sender)),
  "note-charge": (message, sender) => noteCharge(sender.tab, ownShop(message, sender), message),
  "check-age": (message, sender) => checkAge(ownShop(message, sender), sender.tab.incognito),
  leave: ({ isPatient }, { tab }) => leave(tab, Boolean(isPatient)),
  "warn-outside": async (message, sender) => showOwnPage((await shownShop(message, sender)).shopUrl, message, sender),
  "service-away": isStillAway,
  "off-notice": (_, sender) => offNotice(sender),
  "search-advice": ({ urls }, sender) => searchAdvice(urls, new URL(sender.url)),
  "order-observation": ({ observation }, sender) => noticeOrder(observation, sender, sender.tab.id),
  "order-trail": (_, sender) => lastStep(sender),
  "confirm-purchase": (_, { tab }) => confirmPurchase(tab.id),
  "decline-purchase": (_, { tab }) => declinePurchase(tab.id),
  "undo-purchase": (_, { tab }) => undoPurchase(tab.id),
};
