// The table of shop platforms. docs/order-detection.md says how to add one, and which are untried on a live shop.
/* global Hosts, onDemand, addressText, firstShown */
/* exported platformsAt, checkoutPlatforms */

/**
 * Addresses are patterns over the lower-case path and query. Where a value is to be read, the first of several
 * selectors that has text wins, and a pattern is looked for in the page's inline scripts.
 * @typedef {object} Platform
 * @property {string} name
 * @property {string} [marketplace] The rule holds only on this marketplace's hosts.
 * @property {RegExp} [checkout] Addresses before the payment.
 * @property {string} [checkoutForm] Shown on its checkout, whatever the address.
 * @property {RegExp} [revisit] Addresses of earlier orders.
 * @property {RegExp} [confirmation] Addresses after the payment.
 * @property {string} [marker] What the confirmation must also show. Without one it must say thanks or name an order.
 * @property {boolean} [addressSuffices] Only a paid order has this address, whatever the page shows.
 * @property {boolean} [thanksAnyway] Without its marker the page may still say thanks, though there is no order.
 * @property {string} [failure] Shown when the payment failed.
 * @property {string} [unpaid] Shown when the order is still to be paid.
 * @property {string | RegExp} [repeat] Shown when the page is opened again for the same order.
 * @property {"once" | "reopens" | "bare" | "hint"} [kind] The page shows just once; can be opened again; renders even
 *   with no order; or cannot be read at all.
 * @property {boolean} [statusInWords] Only the wording tells a failure, so it must say thanks or follow a press.
 * @property {RegExp} [token] The part of the address that all pages of one order share.
 * @property {(string | RegExp)[]} [number]
 * @property {(string | RegExp)[]} [date]
 * @property {(string | RegExp)[]} [total]
 * @property {(string | RegExp)[]} [currency]
 */

const WOO_BLOCK_ROW = "li.wc-block-order-confirmation-summary-list-item";
const WOO_BLOCK_VALUE = ".wc-block-order-confirmation-summary-list-item__value";

const allPlatforms = onDemand(
  /** @returns {Platform[]} */ () => [
    {
      name: "Shopify",
      checkout: /^(?:\/\d+)?\/checkouts\/(?:[a-z]{1,3}\/)?[\w-]{6,}|^\/checkout\/\d+\/cn\//,
      revisit: /^\/\d+\/(?:account\/)?orders\/|^\/orders\/[0-9a-f]{32}/,
      // The upsell page comes after the payment, and the user may never go on from it.
      confirmation:
        /\/checkouts?\/(?:\d+\/cn\/|[a-z]{1,3}\/)?[\w-]{6,}\/(?:[\w-]+\/){0,2}(?:thank[-_]you|post[-_]purchase)\/?(?:$|\?)/,
      addressSuffices: true,
      repeat: /isOrderStatusPage["']?\s*[=:]\s*(true)/,
      kind: "once",
      token: /\/checkouts?\/(?:\d+\/cn\/|[a-z]{1,3}\/)?([\w-]{6,})/,
      number: [".os-order-number"],
      total: [".payment-due__price"],
      currency: [".payment-due__currency"],
    },
    {
      name: "WooCommerce",
      checkout: /\/order-pay\/\d|[?&]pay_for_order=/,
      checkoutForm: "form.woocommerce-checkout",
      confirmation: /[?&]key=wc_order_|[?&/]order-received[=/]\d/,
      marker: "body.woocommerce-order-received .woocommerce-order-overview__order",
      thanksAnyway: true,
      failure: ".woocommerce-thankyou-order-failed, .woocommerce-thankyou-order-failed-actions",
      unpaid: 'a[href*="pay_for_order="]',
      kind: "reopens",
      token: /key=(wc_order_\w+)/,
      number: [".woocommerce-order-overview__order strong"],
      date: [".woocommerce-order-overview__date strong"],
      total: [".woocommerce-order-overview__total strong"],
    },
    {
      name: "WooCommerce blocks",
      checkoutForm: "form.wc-block-checkout__form",
      confirmation: /[?&]key=wc_order_|[?&/]order-received[=/]\d/,
      marker: `body.woocommerce-order-received ${WOO_BLOCK_ROW}`,
      failure: ".wc-block-order-confirmation-status__actions",
      kind: "reopens",
      statusInWords: true,
      token: /key=(wc_order_\w+)/,
      number: [`${WOO_BLOCK_ROW}:nth-child(1) ${WOO_BLOCK_VALUE}`],
      date: [`${WOO_BLOCK_ROW}:nth-child(2) ${WOO_BLOCK_VALUE}`],
      total: [`${WOO_BLOCK_ROW} .woocommerce-Price-amount`, `${WOO_BLOCK_ROW}:nth-child(3) ${WOO_BLOCK_VALUE}`],
    },
    {
      name: "Magento",
      checkoutForm: "body.checkout-index-index #checkout",
      confirmation: /\/checkout\/onepage\/success/,
      marker: ".checkout-success",
      kind: "once",
      number: [".checkout-success a.order-number strong", ".checkout-success p > span"],
    },
    {
      name: "PrestaShop",
      checkoutForm: "body#checkout .checkout-step",
      confirmation: /[?&]id_cart=\d|order-confirmation/,
      marker: "body#order-confirmation #content-hook_order_confirmation",
      failure: "#content-hook_payment_return :is(.alert-danger, .error)",
      unpaid: "#content-hook_payment_return :is(.alert-warning, .warning)",
      kind: "reopens",
      token: /[?&]id_cart=(\d+)/,
      number: ["#order-reference-value"],
      total: [".order-confirmation-table tr.total-value td:last-child"],
    },
    {
      name: "Shopware",
      checkout: /\/checkout\/confirm\/?(?:$|\?)|\/account\/order\/edit\//,
      checkoutForm: "#confirmOrderForm",
      revisit: /\/account\/order\/(?!edit\/)|\/checkout\/finish.*[?&]changedpayment=(?:1|true)/,
      confirmation: /\/checkout\/finish/,
      marker: "body.is-act-finishpage .finish-ordernumber",
      repeat: ".finish-order-subtitle",
      kind: "reopens",
      token: /[?&]orderid=(\w+)/,
      number: [".finish-ordernumber"],
      total: ["dd.checkout-aside-summary-total"],
    },
    {
      name: "BigCommerce",
      confirmation: /\/checkout\/order-confirmation/,
      marker: "[data-test=order-confirmation-order-number-text]",
      kind: "reopens",
      statusInWords: true,
      number: [
        "[data-test=order-confirmation-order-number-text] strong",
        "[data-test=order-confirmation-order-number-text]",
      ],
      // In a foreign currency the total is an estimate, and the note has what is billed.
      total: ["[data-test=cart-price-item-total-note]", "[data-test=cart-total] [data-test=cart-price-value]"],
    },
    {
      name: "OpenCart",
      checkout: /[?&]route=checkout\/checkout/,
      checkoutForm: "#checkout-checkout",
      confirmation: /[=/]checkout\/success/,
      marker: "#common-success",
      kind: "bare",
    },
    {
      name: "osCommerce, Zen Cart and their kin",
      checkoutForm: 'form:is([name="checkout_payment"], [name="checkout_confirmation"])',
    },
    {
      name: "Wix",
      confirmation: /\/thank-you-page\/[0-9a-f-]{36}/,
      addressSuffices: true,
      kind: "reopens",
      statusInWords: true,
      token: /\/thank-you-page\/([0-9a-f-]{36})/,
    },
    {
      name: "Squarespace",
      confirmation: /\/checkout\/order-confirmed.*[?&]oid=/,
      kind: "reopens",
      token: /[?&]oid=([\w-]+)/,
      number: [/checkoutConfirmed\([^]*?"orderNumber"\s*:\s*"?([\w-]+)/],
      total: [/checkoutConfirmed\([^]*?"grandTotal"\s*:\s*\{[^}]*?"decimalValue"\s*:\s*"?([\d.]+)/],
      currency: [/checkoutConfirmed\([^]*?"grandTotal"\s*:\s*\{[^}]*?"currency(?:Code)?"\s*:\s*"(\w{3})"/],
    },
    {
      name: "Salesforce",
      checkout: /\/(?:checkout-begin|cosummary-start|cobilling-start)/,
      confirmation: /\/order-confirm(?!ation)|\/cosummary-submit|\/checkout\/confirmation\/\w/,
      kind: "reopens",
      number: [".summary-details.order-number", ".order-number .value"],
      date: [".summary-details.order-date", ".order-date .value"],
      total: [".grand-total-sum"],
    },
    {
      name: "Amazon",
      marketplace: "amazon",
      checkout: /^\/checkout\/p\/|^\/gp\/buy\/(?!thankyou)/,
      revisit: /\/(?:your-orders|your-account|gp\/css|gp\/digital)\//,
      confirmation: /^\/gp\/buy\/thankyou\//,
      marker: "#widget-purchaseConfirmationStatus .a-alert-inline-success",
      thanksAnyway: true,
      kind: "once",
      token: /[?&]purchaseid=([\d-]+)/,
      total: ["#subtotals-marketplace-table .grand-total-price"],
    },
    {
      name: "eBay",
      marketplace: "ebay",
      checkout: /^\/rg?xo\?(?:.*&)?action=(?:view|create)/,
      revisit: /^\/ord\/|^\/mye\//,
      confirmation: /^\/rg?xo\?(?:.*&)?action=success/,
      kind: "once",
      token: /[?&]sessionid=(\w+)/,
      number: [/__xo[^]*?orderNumber["']?\s*:\s*["'](\d{2}-\d{5}-\d{5})/],
      total: [/__xo[^]*?orderTotal["']?\s*:\s*["']?([^"'{}]*?\d[\d.,]*\d[^"',{}]*)/],
    },
    { name: "Etsy", marketplace: "etsy", revisit: /\/your\/(?:purchases|orders)/ },
    {
      name: "AliExpress",
      marketplace: "aliexpress",
      checkout: /^\/p\/trade\/confirm\.html/,
      revisit: /^\/p\/order\//,
      confirmation: /^\/p\/second-payment\/pay-result\.html/,
      kind: "reopens",
      token: /[?&]pmntid=(\w+)/,
    },
    {
      name: "Klarna Checkout",
      confirmation: /confirmation|thank|success/,
      marker: "#klarna-checkout-container iframe",
      kind: "hint",
      token: /[?&](?:klarna_)?(?:order_id|sid)=([\w-]+)/,
    },
  ],
);

/**
 * Return the platforms that have a page of this kind at the present address.
 * @param {"checkout" | "revisit" | "confirmation"} page
 */
function platformsAt(page) {
  const address = addressText();
  const marketplace = Hosts.marketplace(location.hostname) ?? undefined;
  return allPlatforms().filter((platform) => platform.marketplace === marketplace && platform[page]?.test(address));
}

/** Return the platforms whose checkout this is, by its address or its markup. */
function checkoutPlatforms() {
  const marked = allPlatforms().filter(({ checkoutForm }) => checkoutForm && firstShown(checkoutForm));
  return [...platformsAt("checkout"), ...marked];
}
