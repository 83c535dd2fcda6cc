// What a page says about an order that may just have been placed. The background decides what to make of it.
/* global wording, ADDRESS_WORDS, plainText, isShown, firstShown, shownLines, addressText, pageLoad, schemaTypes */
/* global platformsAt, platformValue, printedTotal, printedNumber, printedDate, pageCurrency, asksForPayment */
/* exported readConfirmation */

const HEADINGS = 'h1, h2, h3, [role="heading"], [role="alert"], [role="status"], .alert-success';

/**
 * Whether some sentence states this as a fact.
 * @param {string[]} lines
 * @param {RegExp} pattern
 */
function states(lines, pattern) {
  return lines
    .filter((line) => pattern.test(line))
    .flatMap((line) => line.split(/(?<=[.!?]) /))
    .some((sentence) => {
      const found = pattern.exec(sentence);
      if (!found || sentence.endsWith("?")) return false;
      const end = found.index + found[0].length;
      return !wording().condition.test(sentence.slice(0, end)) && !wording().proviso.test(sentence.slice(found.index));
    });
}

/**
 * The schema.org Order on the page, from JSON-LD or microdata. A page with several is an order history.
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
  if (!orders.length)
    orders.push(...[...document.querySelectorAll('[itemtype$="schema.org/Order"]')].map(fromMicrodata));
  if (orders.length !== 1) return undefined;

  const [order] = orders;
  const text = (/** @type {unknown} */ value) =>
    typeof value === "string" || typeof value === "number" ? String(value).trim() : undefined;
  const offers = [order.acceptedOffer].flat();
  const priced = [order, order.partOfInvoice?.totalPaymentDue, order.totalPaymentDue, offers.length === 1 && offers[0]];
  const { price, priceCurrency } = priced.find((each) => text(each?.price)) ?? order;
  return {
    number: text(order.orderNumber ?? order.confirmationNumber),
    date: text(order.orderDate),
    status: JSON.stringify(order.orderStatus ?? ""),
    value: text(price),
    currency: text(priceCurrency),
  };
}

/**
 * Whether the page's headings thank her for an order.
 * @param {(element: Element) => boolean} counts
 */
function headingThanks(counts) {
  return [...document.querySelectorAll(HEADINGS)].slice(0, 40).some((heading) => {
    const words = plainText(heading.textContent);
    if (
      words.length > 200 ||
      !/order|purchase|payment|bestell|kauf|zahlung|auftrag|commande|achat|paiement|pedido|compra|pago/.test(words)
    ) {
      return false;
    }
    return (wording().thanksHeading.test(words) || states([words], wording().thanks)) && counts(heading);
  });
}

/**
 * Whether the page says that there is no new order here: it failed, or the page is shown again.
 * @param {Platform[]} platforms
 * @param {string[]} lines
 * @param {string} status The status in its markup.
 */
function deniesOrder(platforms, lines, status) {
  return (
    platforms.some(({ failure }) => failure && firstShown(failure)) ||
    platforms.some(({ repeat }) => repeat && platformValue([repeat])) ||
    ADDRESS_WORDS.failure.test(addressText()) ||
    /Cancell?ed|Problem|Returned|Delivered|InTransit|PickupAvailable/.test(status) ||
    states(lines, wording().failure)
  );
}

/**
 * @param {object} page
 * @param {Record<string, any>[]} page.nodes Its JSON-LD.
 * @param {PurchaseEvent | undefined} page.event What it told its analytics.
 * @param {boolean} page.isEditorial
 * @param {boolean} page.followsCheckout Whether this same document has been a checkout.
 * @returns {Observation | null}
 */
function readConfirmation({ nodes, event, isEditorial, followsCheckout }) {
  const address = addressText();
  const platforms = platformsAt("confirmation");
  const order = schemaOrder(nodes);
  const isNamed = ADDRESS_WORDS.confirmation.test(address);
  const isPaid = ADDRESS_WORDS.paid.test(address);
  const isShort = document.getElementsByTagName("*").length < 150;
  if (!(platforms.length || order || event || isNamed || isPaid || followsCheckout || isShort)) {
    if (!headingThanks(() => true)) return null;
  }
  if (platformsAt("revisit").length || ADDRESS_WORDS.cart.test(address)) return null;
  if (!(platforms.length || order || event) && isEditorial && !isNamed) return null;

  const lines = shownLines();
  const printed = printedNumber(lines);
  const thanks =
    headingThanks(isShown) ||
    (Boolean(isNamed || printed || isShort) && states(lines, wording().thanks)) ||
    (Boolean(printed) && lines.some((line) => wording().bareThanks.test(line)));
  const platform = platforms.find((each) =>
    each.marker ? document.querySelector(each.marker) : each.addressSuffices || thanks || platformValue(each.number),
  );
  if (!(platform || order || event || thanks || isPaid)) return null;
  // Some single-page shops answer every deep link with 404, so only a page that shows nothing is taken at its status.
  if ((pageLoad()?.responseStatus ?? 0) >= 400 && !(thanks || printed || order || event)) return null;
  if (deniesOrder(platforms, lines, order?.status ?? "")) return { stage: "failed" };
  if (!platform?.addressSuffices && asksForPayment()) return null;
  if (!platform && platforms.some((each) => each.thanksAnyway) && !printed) return null;

  const language = document.documentElement.lang.slice(0, 2).toLowerCase();
  const isForeign = language && !wording().orderLanguages.includes(language);
  const isUnreadable = platform?.statusInWords && (isForeign || !(platform.marker || thanks || event));
  const isUnpaid = (platform?.unpaid && firstShown(platform.unpaid)) || states(lines, wording().unpaid);
  // Of "Order reference: XKBKNABJK" only the last word is the number.
  const number =
    platformValue(platform?.number)
      ?.match(/[\w/-]+/g)
      ?.pop() ??
    order?.number ??
    printed;
  const token = platforms.map((each) => each.token?.exec(address)?.[1]).find(Boolean);
  const found = { schema: order, analytics: event, wording: thanks, paid: isPaid };
  return {
    stage: "confirmation",
    platform: platform?.kind,
    signals: Object.entries(found).flatMap(([signal, present]) => (present ? [signal] : [])),
    isNamed,
    looksOld: (!platform && ADDRESS_WORDS.archive.test(address)) || states(lines, wording().fulfilled),
    isDoubtful: Boolean(isUnreadable || isUnpaid),
    references: [number, event?.id, token && `token ${token}`].filter((reference) => reference !== undefined),
    date: platformValue(platform?.date) ?? order?.date ?? printedDate(lines),
    total: platformValue(platform?.total, /\d/) ?? printedTotal(lines),
    value: order?.value ?? event?.value,
    currency: platformValue(platform?.currency) ?? order?.currency ?? event?.currency ?? pageCurrency(),
  };
}
