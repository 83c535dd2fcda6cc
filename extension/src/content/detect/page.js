// Reads the page once, and decides whether it is a shop page, a checkout or a confirmation.
/* global Hosts, ADDRESS_WORDS, addressText, schemaNodes, currencyClues, hasPaymentFields, isBusy */
/* global looksEditorial, looksLikeShop, offeredProduct, productSeller, readCheckout, readConfirmation */
/* global sellersOffer, chosenPayment, hasCardFields */
/* exported readPage, isPayable */

/**
 * @typedef {import("../../background/orders/observation.js").Reported} Observation
 * @typedef {{id?: string, value?: string, currency?: string, items?: string[]}} PurchaseEvent
 */

/** @type {(PurchaseEvent & {address: string, time: number}) | undefined} */
let lastPurchaseEvent;

// Sent by analytics.js from the page's own world, so a page can forge it just as it can write "thank you".
document.addEventListener("emptor:purchase", (event) => {
  try {
    const { id, value, currency, items } = JSON.parse(/** @type {CustomEvent} */ (event).detail);
    lastPurchaseEvent = { id, value, currency, items, address: location.href, time: performance.now() };
  } catch {
    // The event did not come from analytics.js.
  }
});

/** Return the purchase event that belongs to this address. A single-page shop may send it just before it moves on. */
function currentPurchaseEvent() {
  const event = lastPurchaseEvent;
  return event && (event.address === location.href || performance.now() - event.time < 2000) ? event : undefined;
}

/**
 * Whether a press on this page submits a checkout, and not a cart or a step that names no sum yet.
 * @param {Way} way
 */
function isPayable(way) {
  const checkout = readCheckout({ isShop: way.followsShop, isEditorial: false, way });
  return Boolean(checkout && (way.press === "order" || (checkout.isCertain && (checkout.total || hasPaymentFields()))));
}

/**
 * Read a page that asks for a card but is no checkout. It may be a bank's payment page, to which a checkout has led.
 * @returns {Observation | null}
 */
function readCardForm() {
  return hasCardFields() ? { stage: "payment", paidBy: chosenPayment([]) } : null;
}

/**
 * @param {Way} way
 * @returns {{page: PageReading, observation: Observation | null, isArticle?: boolean}}
 */
function readPage(way) {
  const page = { isShop: false, isCheckout: false, shopUrl: location.origin };
  const role = Hosts.paymentRole(location.hostname);
  if (!document.body) return { page, observation: role === "step" ? { stage: "checkout" } : null };
  if (role === "step") return { page, observation: { stage: "checkout", paidBy: chosenPayment([]) } };

  const nodes = schemaNodes();
  const event = currentPurchaseEvent();
  const isEditorial = looksEditorial(nodes);
  const isShop = !role && looksLikeShop(nodes, isEditorial);
  if (isEditorial && !(isShop || way.followsShop || role || event || way.followsCheckout)) {
    // Publishing tools also call a shop's confirmation an article.
    const { ordering, done, confirm } = ADDRESS_WORDS;
    const mayBeOrder = [ordering, done, confirm].some((words) => words.test(addressText()));
    if (!mayBeOrder) return { page, observation: null, isArticle: true };
  }

  const confirmation = readConfirmation({ nodes, event, isEditorial, way });
  const checkout = confirmation ? null : readCheckout({ isShop, isEditorial, way });
  /** @type {Observation | null} A spinner after the user's press still counts as the checkout. */
  const order = confirmation ?? checkout ?? (role || (way.press && isBusy()) ? { stage: "checkout" } : null);
  if (role) return { page, observation: order };

  const seller = productSeller();
  const isCheckout = checkout?.isCertain ?? false;
  const sellers = seller?.name ? { sellers: [seller.url], sellerNames: [seller.name] } : {};
  return {
    page: {
      isShop: isShop || isCheckout,
      isCheckout,
      shopUrl: seller?.url ?? page.shopUrl,
      offer: sellersOffer(seller),
    },
    observation:
      order ??
      (isShop ? { stage: "shop", ...sellers, product: offeredProduct(nodes), ...currencyClues() } : readCardForm()),
  };
}
