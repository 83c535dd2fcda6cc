// The probe, which runs on every page. It starts before the page does, so that a warning need not wait for the page,
// and loads the other scripts only where they have work.
/* global Presenter, firstInLine, loadScripts, markResults, sendToBackground, watchForShop, watchOrders */
/* exported FIRST_HISTORY_LENGTH */

const FIRST_HISTORY_LENGTH = history.length;
const SERVICE_RETRY_MS = 2000;

function startEmptor() {
  const plainPage = { isShop: false, isCheckout: false, shopUrl: location.origin };
  // Anything else can get a warning, but no card, and holds no order.
  const isWebPage = location.protocol.startsWith("http") && document.contentType.includes("html");
  /** @type {Presenter | undefined} */
  let presenter;
  /** @type {AbortController | undefined} Ends the glances at the page or, once it may be a shop's, the reading of it. */
  let watch;
  let isOfInterest = false;
  /** @type {AbortController | undefined} */
  let marks;
  /** @type {unknown} What analytics.js announced before anything was there to read it. */
  let purchase;
  let retry = 0;

  // DOMContentLoaded never comes for a page that stops its own loading.
  let onReadyState = () => {};
  const parsed = new Promise((resolve) => (onReadyState = () => document.readyState !== "loading" && resolve(null)));

  /** @param {"arrive" | "advice"} type */
  async function refresh(type = "advice") {
    if (presenter) return presenter.refresh();
    /** @type {TabAdvice | null} */
    const advice = await sendToBackground(type, { ...plainPage, isNew: firstInLine.isSure });
    if (advice?.presentation !== "warning") firstInLine.relax();
    // At a known shop everything is made ready while the page loads, so that the card comes with the page.
    if (advice?.isKnownShop) readShop();
    else if (!advice || ["card-on-shop-pages", "none"].includes(advice.presentation)) return;
    await loadScripts("card");
    if (typeof Presenter !== "undefined") (presenter ??= new Presenter()).offer(advice);
  }

  /** Only a visible tab keeps asking. The background has all tabs refreshed once the service is back. */
  function awaitService() {
    clearTimeout(retry);
    retry = setTimeout(async () => {
      if (!document.hidden && (await sendToBackground("service-away"))) awaitService();
    }, SERVICE_RETRY_MS);
  }

  async function watchPage() {
    if (!isWebPage) return;
    watch?.abort();
    const { signal } = (watch = new AbortController());
    await (isOfInterest ? loadScripts("shop") : parsed);
    if (signal.aborted) return;
    if (!isOfInterest) return watchForShop(signal, readShop);
    if (typeof watchOrders === "undefined") return;
    const shown = (presenter ??= new Presenter());
    if (purchase) document.dispatchEvent(new CustomEvent("emptor:purchase", { detail: purchase }));
    purchase = undefined;
    watchOrders(
      signal,
      async (observation) => {
        const notice = await sendToBackground("order-observation", { observation });
        if (notice) shown.notify(notice);
      },
      (page) => shown.setPage(page),
      parsed,
    );
  }

  function readShop() {
    if (isOfInterest) return;
    isOfInterest = true;
    void watchPage();
  }

  async function markAfresh() {
    await Promise.all([loadScripts("search"), parsed]);
    if (typeof markResults === "undefined") return;
    marks?.abort();
    marks = new AbortController();
    markResults(marks.signal, (urls) => sendToBackground("search-advice", { urls }));
  }

  async function returnFromCache() {
    await sendToBackground("returned");
    await refresh();
    presenter?.redraw(); // The page may have driven the warning off before it was left.
  }

  /** @param {Event} event */
  function onEvent(event) {
    if (event.type === "readystatechange") onReadyState();
    else if (event instanceof PageTransitionEvent) {
      if (event.isTrusted && event.persisted) void returnFromCache();
    } else if (event instanceof CustomEvent) {
      if (typeof watchOrders === "undefined") purchase = event.detail;
      readShop();
    } else if (event.isTrusted && !document.hidden) void refresh(); // A purchase may have been marked meanwhile.
  }

  function listen() {
    for (const type of ["readystatechange", "visibilitychange", "pageshow", "emptor:purchase"])
      addEventListener(type, onEvent, true);
    onReadyState();
    void watchPage();
  }

  // `document.open()` erases every listener, and shows only in that the root element goes.
  new MutationObserver((changes) => {
    if (!changes.some(({ removedNodes }) => removedNodes.length > 0)) return;
    firstInLine.isSure = false;
    firstInLine.join();
    listen();
    presenter?.redraw();
  }).observe(document, { childList: true });

  chrome.runtime.onMessage.addListener(({ type }, _sender, reply) => {
    if (type === "refresh") void refresh();
    if (type === "await-service") awaitService();
    if (type === "read-shop") readShop();
    if (type === "mark-results" || (type === "refresh-marks" && marks)) void markAfresh();
    reply(type === "window" ? { width: innerWidth, height: innerHeight } : (presenter?.page ?? plainPage));
  });

  // What an earlier version of the extension left in the page is dead.
  if (!firstInLine.isSure) for (const left of document.querySelectorAll("emptor-card, emptor-mark")) left.remove();
  void refresh("arrive");
  listen();
}

if (/html|xml/.test(document.contentType)) {
  firstInLine.join();
  // A page that the browser loads on speculation is no visit yet.
  if (document.prerendering) document.addEventListener("prerenderingchange", startEmptor, { once: true });
  else startEmptor();
}
