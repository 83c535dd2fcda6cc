// Works out how an order was paid, from its confirmation, the checkout and the payment hosts in between.
import "../../content/detect/hosts.js";
/* global Hosts */

/** @typedef {import("./observation.js").Observation} Observation */

/** @type {[RegExp, PaidBy][]} Payment hosts that serve one method only. A bank's 3-D Secure page checks a card. */
const METHOD_OF_HOST = [
  [/(?:^|\.)paypal\.com$/, "paypal"],
  [/(?:^|\.)klarna\.com$/, "klarna"],
  [/(?:^|\.)ideal\.nl$/, "transfer"],
  [/^(?:acs|3ds|3d-?secure)|(?:^|\.)(?:cardinalcommerce|arcot|rsa3dsauth)\.com$/, "card"],
];

/**
 * Return the method that one step of a checkout settles. A shop's choice counts only once the user submits it, since
 * a wallet's button in a frame pays in its own way whatever is selected on the page.
 * @param {Observation} observation
 */
export function paymentAtCheckout({ page, press, paidBy }) {
  if (Hosts.paymentRole(page.hostname)) return METHOD_OF_HOST.find(([host]) => host.test(page.hostname))?.[1] ?? paidBy;
  return press ? paidBy : undefined;
}

/**
 * @param {Observation} confirmation
 * @param {PaidBy | "unknown" | undefined} atCheckout
 * @returns {PaidBy | undefined}
 */
export function paymentOf({ paidBy, asksForTransfer }, atCheckout) {
  const named = [paidBy, atCheckout].find((method) => method !== undefined && method !== "unknown");
  return named ?? (asksForTransfer ? "transfer" : undefined);
}
