// The content scripts' entry point. It runs before the page does, so that a warning need not wait for the page.
/* global Presenter, markResults, sendToBackground, watchOrders */

function startEmptor() {
  const presenter = new Presenter();
  /** @type {AbortController | undefined} */
  let marks;

  const markAfresh = () => {
    if (typeof markResults === "undefined") return; // The manifest loads it on search pages only.
    marks?.abort();
    marks = new AbortController();
    markResults(marks.signal, (urls) => sendToBackground("search-advice", { urls }));
  };

  const readOn = () => {
    watchOrders(
      new AbortController().signal,
      async (observation) => {
        const notice = await sendToBackground("order-observation", { observation });
        if (notice) presenter.notify(notice);
      },
      (page) => presenter.setPage(page),
    );
    markAfresh();
  };

  void presenter.refresh();
  if (document.readyState !== "loading") readOn();
  else {
    // DOMContentLoaded never comes for a page that stops its own loading.
    const onChange = () => {
      if (document.readyState === "loading") return;
      document.removeEventListener("readystatechange", onChange);
      readOn();
    };
    document.addEventListener("readystatechange", onChange);
  }

  // She may have marked a purchase in the dashboard meanwhile.
  document.addEventListener("visibilitychange", (event) => event.isTrusted && !document.hidden && presenter.refresh());

  chrome.runtime.onMessage.addListener(({ type }, _sender, reply) => {
    if (type === "refresh") void presenter.refresh();
    if (type === "refresh-marks" && marks) markAfresh();
    reply(presenter.page);
  });
}

if (document.contentType.includes("html")) {
  // A page that the browser loads on speculation is no visit yet.
  if (document.prerendering) document.addEventListener("prerenderingchange", startEmptor, { once: true });
  else startEmptor();
}
