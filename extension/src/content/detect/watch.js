// Reads the page when it loads and again as it changes, and reports each step towards an order.
/* global Hosts, ADDRESS_WORDS, addressText, pageLoad, schemaNodes */
/* global looksEditorial, looksLikeShop, productSeller, readCheckout, readConfirmation */
/* exported watchOrders */

/**
 * @typedef {import("../../background/orders/observation.js").Reported} Observation
 * @typedef {{isShop: boolean, isCheckout: boolean, shopUrl: string}} PageReading
 * @typedef {{id?: string, value?: string, currency?: string}} PurchaseEvent
 */

/** Milliseconds from a change of the page to the next look at it. */
const LOOK_DELAY = 250;
/** A page that is no shop is looked at again only this often at one address, at doubling intervals. */
const LATE_LOOKS = 5;
/** A confirmation is read again after this long and only then reported: its status and total may be drawn late. */
const SETTLE_DELAY = 600;

/** @type {(PurchaseEvent & {address: string, time: number}) | undefined} */
let lastPurchaseEvent;

// Sent by analytics.js from the page's own world, so a page can forge it just as it can write "thank you".
document.addEventListener("emptor:purchase", (event) => {
  try {
    const { id, value, currency } = JSON.parse(/** @type {CustomEvent} */ (event).detail);
    lastPurchaseEvent = { id, value, currency, address: location.href, time: performance.now() };
  } catch {
    // Not ours.
  }
});

/** The purchase event that belongs to this address. A single-page shop may send it just before it moves on. */
function currentPurchaseEvent() {
  const event = lastPurchaseEvent;
  return event && (event.address === location.href || performance.now() - event.time < 2000) ? event : undefined;
}

/**
 * @param {boolean} followsCheckout Whether this document has been a checkout.
 * @returns {{page: PageReading, observation: Observation | null, isArticle?: boolean}}
 */
function readPage(followsCheckout) {
  const page = { isShop: false, isCheckout: false, shopUrl: location.origin };
  const role = Hosts.paymentRole(location.hostname);
  if (role === "step") return { page, observation: { stage: "checkout" } };
  if (!document.body) return { page, observation: null };

  const nodes = schemaNodes();
  const event = currentPurchaseEvent();
  const isEditorial = looksEditorial(nodes);
  const isShop = !role && looksLikeShop(nodes, isEditorial);
  if (isEditorial && !(isShop || role || event || followsCheckout)) {
    // Publishing tools also call a shop's confirmation an article.
    const address = addressText();
    const mayBeOrder = ADDRESS_WORDS.ordering.test(address) || ADDRESS_WORDS.confirmation.test(address);
    if (!mayBeOrder) return { page, observation: null, isArticle: true };
  }

  const confirmation = readConfirmation({ nodes, event, isEditorial, followsCheckout });
  const checkout = confirmation ? null : readCheckout({ isShop, isEditorial });
  const order = confirmation ?? checkout;
  if (role) return { page, observation: order ?? { stage: "checkout" } };

  const seller = productSeller();
  const isCheckout = checkout?.isCertain ?? false;
  /** @type {Observation} */
  const browsing = seller?.name
    ? { stage: "shop", sellers: [seller.url], sellerNames: [seller.name] }
    : { stage: "shop" };
  return {
    page: { isShop: isShop || isCheckout, isCheckout, shopUrl: seller?.url ?? page.shopUrl },
    observation: order ?? (isShop ? browsing : null),
  };
}

/**
 * @param {AbortSignal} signal
 * @param {(observation: Observation) => void} report
 * @param {(page: PageReading) => void} onPage Called at once, and whenever the reading or the address changes.
 */
function watchOrders(signal, report, onPage) {
  const last = { address: "", page: "", observation: "" };
  const firstAddress = location.href;
  let looks = 0;
  let isOfInterest = false;
  let followsCheckout = false;
  /** @type {Observation | null} A confirmation that waits for its second reading. */
  let settling = null;
  let hasConfirmed = false;
  /** @type {string | undefined} */
  let traversedTo;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  // One change is enough to know that another look is due, so a busy page costs one callback for each look.
  const changes = new MutationObserver(() => {
    changes.disconnect();
    timer ??= setTimeout(look, isOfInterest ? LOOK_DELAY : LOOK_DELAY * 2 ** Math.min(looks - 1, 3));
  });

  function lookNow() {
    if (settling && last.address === location.href) return;
    looks = Math.min(looks, LATE_LOOKS);
    look();
  }

  function look() {
    clearTimeout(timer);
    timer = undefined;
    if (last.address !== location.href) {
      leave();
      looks = 0;
    }
    last.address = location.href;
    if (isOfInterest || looks <= LATE_LOOKS) read();
    const attributeFilter = followsCheckout ? ["class", "style", "hidden"] : [];
    changes.observe(document, { childList: true, characterData: true, subtree: true, attributeFilter });
  }

  function read() {
    const { page, observation, isArticle } = readPage(followsCheckout);
    const stage = observation?.stage;
    // An article is not read again, unless a single-page site has only just left it for this address.
    looks = isArticle && location.href === firstAddress ? LATE_LOOKS + 1 : looks + 1;
    followsCheckout ||= page.isCheckout || Hosts.paymentRole(location.hostname) === "checkout";
    // A shop page rests like any other, unless it is a marketplace's, where another offer means another seller.
    isOfInterest = followsCheckout || Hosts.marketplace(location.hostname) !== null;
    if (hasChanged("page", page)) onPage(page);

    settling = observation && stage === "confirmation" && !settling && !hasConfirmed ? withArrival(observation) : null;
    if (settling) {
      looks = 0;
      timer = setTimeout(look, SETTLE_DELAY);
      return;
    }
    if (observation && hasChanged("observation", observation)) report(withArrival(observation));
    hasConfirmed = stage === "confirmation";
  }

  /** A confirmation that moves on by itself has no second reading. */
  function leave() {
    if (!settling) return;
    report(settling);
    [settling, hasConfirmed] = [null, true];
  }

  /**
   * Add how she came to this page.
   * @param {Observation} observation
   * @returns {Observation}
   */
  function withArrival(observation) {
    const type = followsCheckout ? undefined : pageLoad()?.type;
    return {
      ...observation,
      isRepeat: hasConfirmed || traversedTo === location.href || type === "back_forward",
      isReload: type === "reload",
      language: document.documentElement.lang,
      referrer: URL.canParse(document.referrer) ? new URL(document.referrer).origin : undefined,
    };
  }

  /**
   * @param {"page" | "observation"} part
   * @param {object} value
   */
  function hasChanged(part, value) {
    const before = last[part];
    last[part] = location.href + JSON.stringify(value);
    return last[part] !== before;
  }

  /** @param {PopStateEvent | PageTransitionEvent} event */
  function onHistoryStep(event) {
    if ("persisted" in event && !event.persisted) return;
    // Following a link to a fragment counts as a history step too.
    if ("persisted" in event || !location.hash) traversedTo = location.href;
    last.page = last.observation = "";
    lookNow();
  }

  /**
   * The total as she presses Pay is the one to carry over, and a click in a shop may open its checkout in place.
   * @param {Event} event
   */
  function onClick(event) {
    if (!event.isTrusted || !last.observation) return;
    looks = Math.min(looks, 1);
    if (followsCheckout) lookNow();
  }

  // Where there is no Navigation API, the change to the page gives the new address away.
  const navigation = /** @type {EventTarget | undefined} */ (Reflect.get(window, "navigation"));
  navigation?.addEventListener("currententrychange", () => location.href !== last.address && lookNow(), { signal });
  addEventListener("popstate", onHistoryStep, { signal });
  addEventListener("pageshow", onHistoryStep, { signal });
  addEventListener("pagehide", leave, { signal });
  addEventListener("click", onClick, { capture: true, signal });
  document.addEventListener("emptor:purchase", lookNow, { signal });
  signal.addEventListener("abort", () => {
    clearTimeout(timer);
    changes.disconnect();
  });
  look();
}
