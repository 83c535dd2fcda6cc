// Runs in the page's own world, where its analytics queue is, and passes a purchase event on to watch.js.
// It has no extension privileges, defines no global and learns nothing from Emptor.
(() => {
  /** @type {WeakSet<unknown[]>} */
  const watched = new WeakSet();
  let announced = "";

  /**
   * Find the purchase in one entry of the queue. It may be GA4's object, gtag's argument list, or the older
   * `ecommerce.purchase`.
   * @param {any} entry
   */
  function purchaseIn(entry) {
    const isPurchase = (/** @type {unknown} */ name) => typeof name === "string" && name.toLowerCase() === "purchase";
    if (entry?.[0] === "event" && isPurchase(entry[1])) return entry[2];
    const older = entry?.ecommerce?.purchase?.actionField;
    if (older) return { ...older, currency: entry.ecommerce.currencyCode, items: entry.ecommerce.purchase.products };
    return isPurchase(entry?.event) ? (entry.ecommerce ?? entry) : undefined;
  }

  /** @param {unknown[]} entries */
  function announce(entries) {
    try {
      const purchase = entries.map(purchaseIn).findLast(Boolean);
      if (!purchase) return;
      const [id, value, currency] = [
        purchase.transaction_id ?? purchase.orderId ?? purchase.id,
        purchase.value ?? purchase.revenue,
        purchase.currency,
      ].map((field) => (field ? String(field) : undefined));
      /** @type {any[]} */
      const items = Array.isArray(purchase.items) ? purchase.items : [];
      // A broken tag sends the same "undefined" for every order.
      const detail = JSON.stringify({
        id: /^(?:undefined|null|0|\(not set\))$/.test(id ?? "") ? undefined : id,
        value,
        currency,
        items: items.map((item) => item?.item_name ?? item?.name).filter((name) => typeof name === "string"),
      });
      if (!(id || value) || detail === announced) return;
      announced = detail;
      // The event is sent later, so that the page's own call returns first.
      setTimeout(() => document.dispatchEvent(new CustomEvent("emptor:purchase", { detail })));
    } catch {
      // Whatever the page keeps in its queue, its push must not fail because of us.
    }
  }

  function watchQueue() {
    const queue = Reflect.get(window, "dataLayer");
    if (!Array.isArray(queue) || watched.has(queue)) return;
    watched.add(queue);
    announce(queue);
    // Tag managers chain onto push in the same way.
    const push = queue.push;
    Reflect.defineProperty(queue, "push", {
      configurable: true,
      writable: true,
      /** @param {unknown[]} entries */
      value(...entries) {
        announce(entries);
        return push.apply(this, entries);
      },
    });
  }

  // The queue may be made late, by a slow script or once the user has answered the consent banner.
  watchQueue();
  addEventListener("load", () => [0, 1000, 4000].forEach((delay) => setTimeout(watchQueue, delay)));
  addEventListener("click", () => setTimeout(watchQueue, 1000), true);
})();
