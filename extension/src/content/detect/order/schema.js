// Reads an order from the page's schema.org markup.
/* global schemaTypes, selectAll */
/* exported schemaOrder */

/**
 * Return the schema.org Order on the page, from JSON-LD or microdata. A page with several is an order history.
 * @param {Record<string, any>[]} nodes
 */
function schemaOrder(nodes) {
  const fromMicrodata = (/** @type {Element} */ scope) =>
    Object.fromEntries(
      ["orderNumber", "confirmationNumber", "orderDate", "orderStatus", "priceCurrency"].map((name) => {
        const field = scope.querySelector(`[itemprop="${name}"]`);
        const attribute = ["content", "href", "datetime"].map((each) => field?.getAttribute(each)).find(Boolean);
        return [name, attribute ?? field?.textContent];
      }),
    );
  const orders = nodes.filter((node) => schemaTypes(node).includes("Order"));
  if (!orders.length) orders.push(...selectAll('[itemtype$="schema.org/Order"]').map(fromMicrodata));
  if (orders.length !== 1) return undefined;

  const [order] = orders;
  const text = (/** @type {unknown} */ value) =>
    typeof value === "string" || typeof value === "number" ? String(value).trim() : undefined;
  const offers = [order.acceptedOffer].flat();
  const priced = [order, order.partOfInvoice?.totalPaymentDue, order.totalPaymentDue, offers.length === 1 && offers[0]];
  const { price, priceCurrency } = priced.find((each) => text(each?.price)) ?? order;
  const goods = [order.orderedItem ?? offers.map((offer) => offer?.itemOffered)].flat();
  return {
    items: goods.flatMap((each) => text(each?.orderedItem?.name ?? each?.name) || []),
    number: text(order.orderNumber ?? order.confirmationNumber),
    date: text(order.orderDate),
    status: JSON.stringify(order.orderStatus ?? ""),
    value: text(price),
    currency: text(priceCurrency),
  };
}
