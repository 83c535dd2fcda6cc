// Reads the page when it loads and again as it changes, and reports each step towards an order.
/* global Hosts, Journey, addedProduct, isBuyPress, isPayable, pageLoad, pageRoots, readPage, sendToBackground */
/* exported watchOrders */

/** Milliseconds from a change of the page to the next look at it. */
const LOOK_DELAY = 250;
/** A page that is no shop is looked at again only this often at one address, at doubling intervals. */
const LATE_LOOKS = 5;
/** A confirmation is read again after this long and only then reported: its status and total may be drawn late. */
const SETTLE_DELAY = 600;
/** A page that shows nothing of the order gets longer, as it may be about to move on to the payment. */
const BARE_SETTLE_DELAY = 1500;

/**
 * @param {AbortSignal} signal
 * @param {(observation: Observation) => void} report
 * @param {(page: PageReading) => void} onPage Called after the first reading, and whenever the reading or the address
 *   changes.
 * @param {Promise<unknown>} parsed Settles when the page can be read.
 */
async function watchOrders(signal, report, onPage, parsed) {
  const [trail] = await Promise.all([sendToBackground("order-trail"), parsed]);
  const journey = new Journey(trail);
  if (signal.aborted) return;
  const last = { address: "", page: "", observation: "" };
  const firstAddress = location.href;
  let looks = 0;
  let isOfInterest = false;
  /** @type {Observation | null} */
  let checkout = null;
  /** @type {Observation | null} */
  let shop = null;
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
    const attributeFilter = isOfInterest && journey.way.followsCheckout ? ["class", "style", "hidden"] : [];
    const options = { childList: true, characterData: true, subtree: true, attributeFilter };
    for (const root of pageRoots()) changes.observe(root, options);
  }

  function read() {
    const { page, observation, isArticle } = readPage(journey.way);
    const stage = observation?.stage;
    // An article is not read again, unless a single-page site has only just left it for this address.
    looks = isArticle && location.href === firstAddress ? LATE_LOOKS + 1 : looks + 1;
    journey.hasCheckout ||= page.isCheckout || Hosts.paymentRole(location.hostname) === "checkout";
    // A shop page is not watched for changes, except on a marketplace, where another offer means another seller.
    isOfInterest = Boolean(journey.hasCheckout || journey.way.press || Hosts.marketplace(location.hostname));
    checkout = stage === "checkout" ? observation : null;
    shop = stage === "shop" ? observation : null;
    if (hasChanged("page", page)) onPage(page);

    const isSettled = settling !== null && (observation?.isBare || !settling.isBare);
    settling = observation && stage === "confirmation" && !isSettled && !hasConfirmed ? withArrival(observation) : null;
    if (settling) {
      looks = 0;
      timer = setTimeout(look, settling.isBare ? BARE_SETTLE_DELAY : SETTLE_DELAY);
      return;
    }
    if (observation) tell(observation);
    hasConfirmed = stage === "confirmation" && !observation?.isBare;
    if (hasConfirmed || stage === "shop" || stage === "failed") journey.forgetPress();
  }

  /** @param {Observation} observation */
  function tell(observation) {
    const told = withArrival(observation);
    if (
      observation.stage === "left" ||
      hasChanged("observation", [observation, observation.stage === "checkout" && told.press])
    )
      report(told);
  }

  /** Report a confirmation at once if the page is left before its second reading. */
  function leave() {
    if (settling && !settling.isBare) {
      report(settling);
      hasConfirmed = true;
    }
    settling = null;
  }

  /**
   * Add to an observation how the user came to this page.
   * @param {Observation} observation
   * @returns {Observation}
   */
  function withArrival(observation) {
    const type = journey.hasCheckout ? undefined : pageLoad()?.type;
    return {
      ...observation,
      press: journey.pressToPassOn(observation.isCertain ?? false),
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
    if (traversedTo === location.href) journey.forgetPress();
    last.page = last.observation = "";
    lookNow();
  }

  /**
   * Read the page again on a press. The total at that moment is the one to carry over, and a click in a shop may
   * open its checkout without a page load.
   * @param {Event} event
   */
  function onPress(event) {
    if (!event.isTrusted || !(last.observation || journey.way.followsShop)) return;
    looks = Math.min(looks, 1);
    if (shop && isBuyPress(event)) report(withArrival({ ...shop, product: addedProduct(), isAddedToCart: true }));
    const hasMoved = !hasConfirmed && journey.note(event, isPayable);
    if (hasMoved && !journey.way.press) tell(checkout ?? { stage: "left" });
    else if (hasMoved || journey.hasCheckout) lookNow();
  }

  // Where there is no Navigation API, the change to the page gives the new address away.
  const navigation = /** @type {EventTarget | undefined} */ (Reflect.get(window, "navigation"));
  navigation?.addEventListener("currententrychange", () => location.href !== last.address && lookNow(), { signal });
  addEventListener("popstate", onHistoryStep, { signal });
  addEventListener("pageshow", onHistoryStep, { signal });
  addEventListener("pagehide", leave, { signal });
  addEventListener("click", onPress, { capture: true, signal });
  addEventListener("submit", onPress, { capture: true, signal });
  document.addEventListener("emptor:purchase", lookNow, { signal });
  signal.addEventListener("abort", () => {
    clearTimeout(timer);
    changes.disconnect();
  });
  look();
}
