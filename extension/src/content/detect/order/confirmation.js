// Reads what a page says about an order that may just have been placed. The background decides what to make of it.
/* global wording, states, isReadLanguage, ADDRESS_WORDS, isShown, firstShown, shownLines, addressText, routeText, pageLoad */
/* global platformsAt, platformValue, printedTotal, printedNumber, showsFigure, printedDate */
/* global schemaOrder, currencyClues, thankfulHeadings, hasSuccessMarkup, deniesOrder, showsError, isBusy */
/* global asksForPayment, hasOrderFields, isFurtherStep, isElsewhere, isWithinCheckout, endsCheckout */
/* global isOtherRoute, isDonation, selectAll, selectFirst, shownSums, asPrinted */
/* global printedItems, statedPayment, asksForTransfer */
/* exported readConfirmation */

/**
 * @param {object} page
 * @param {Record<string, any>[]} page.nodes Its JSON-LD.
 * @param {PurchaseEvent | undefined} page.event What it told its analytics.
 * @param {boolean} page.isEditorial
 * @param {Way} page.way
 * @returns {Observation | null}
 */
function readConfirmation({ nodes, event, isEditorial, way }) {
  const { followsCheckout } = way;
  const press = way.isWaiting ? undefined : way.press;
  const address = addressText();
  const words = ADDRESS_WORDS;
  const platforms = platformsAt("confirmation");
  const order = schemaOrder(nodes);
  const isNamed = words.done.test(address) || words.confirm.test(address);
  const isPaid = words.paid.test(address);
  const isShort = selectAll("*").length < 150;
  const headings = thankfulHeadings();
  const isClaimed = Boolean(platforms.length || order || event);
  if (!(isClaimed || isNamed || isPaid || followsCheckout || isShort || headings.length)) return null;
  const isCart = words.cart.test(address);
  const isRevisit = platformsAt("revisit").length > 0;
  if ((isRevisit || isCart) && !press) return null;
  if (isEditorial && !(isClaimed || isNamed || press)) return null;

  const lines = shownLines();
  const printed = printedNumber(lines);
  const namesOrder = Boolean(isNamed || printed || isShort || press || headings.length) && states(lines, "thanks");
  const isThanked = namesOrder || (Boolean(printed) && lines.some((line) => wording("bareThanks").test(line)));
  const thanks = isThanked || headings.some(isShown);
  const platform = platforms.find((each) =>
    each.marker ? selectFirst(each.marker) : each.addressSuffices || thanks || platformValue(each.number),
  );
  if (isOtherRoute() && !(platform || order || event || namesOrder || press === "order" || (press && printed)))
    return null;
  const isPlain = Boolean(platform || order || event || isThanked || isPaid);
  const isDone =
    followsCheckout && (words.done.test(address) || hasSuccessMarkup() || Boolean(press && endsCheckout(lines)));
  if (!(isPlain || thanks || followsCheckout) || (!platform && isDonation())) return null;
  const hasFigure = Boolean(printed) || showsFigure(lines);
  // With neither a press nor a sign on the page, only a figure beside the checkout's sum is worth a question.
  const isFaint = !(isPlain || thanks || press || isNamed || isDone || printed);
  if (isFaint && (!hasFigure || isWithinCheckout())) return null;
  if (isCart && !(thanks || printed)) return null;
  // Some single-page shops answer every deep link with 404, so only a page that shows nothing is taken at its status.
  if ((pageLoad()?.responseStatus ?? 0) >= 400 && !(thanks || printed || order || event)) return null;

  const sums = shownSums();
  const total = printedTotal(sums);
  const hasTotal = total?.isAside === false;
  const step = isPlain ? "no" : isFurtherStep(press, { isDone, hasNumber: Boolean(printed), hasFigure, hasTotal });
  if (step === "yes" || (way.isWaiting && !isPlain) || (isFaint && !(hasTotal && step === "no"))) return null;
  const wantsPayment = !platform?.addressSuffices && asksForPayment();
  // An order that is placed but not yet paid for has a number, and no form for an address.
  if (wantsPayment && !(press && thanks && printed && !hasOrderFields())) return null;
  if (deniesOrder(platforms, lines, order?.status ?? "")) return { stage: "failed" };
  if (!platform && platforms.some((each) => each.thanksAnyway) && !printed && !press) return null;
  const hasError = !isPlain && showsError();
  const isBare = !(isPlain || thanks || hasFigure);
  if (isBare && hasError) return { stage: "failed" };
  if (isBare && isBusy() && !(isDone && total)) return null;
  const elsewhere = isPlain || thanks || isDone || printed ? "no" : isElsewhere(way, isBare, nodes);
  if (elsewhere === "yes") return null;

  const isFulfilled = states(lines, "fulfilled");
  const isUnreadable = platform?.statusInWords && !(thanks || event || isFulfilled || (press && platform.marker));
  const isUnpaid =
    wantsPayment || platforms.some(({ unpaid }) => unpaid && firstShown(unpaid)) || states(lines, "unpaid");
  const looksOld = (!platform && words.archive.test(address)) || isRevisit || isFulfilled;
  const mayBeOther =
    isCart || isRevisit || step === "maybe" || elsewhere === "maybe" || (looksOld && press && !way.isLed);
  const lacksMarker = !platform && !printed && platforms.some((each) => each.thanksAnyway);
  // Of "Order reference: XKBKNABJK" only the last word is the number.
  const number =
    platformValue(platform?.number)
      ?.match(/[\w/-]+/g)
      ?.pop() ??
    order?.number ??
    printed;
  const token = platforms.map((each) => each.token?.exec(address)?.[1]).find(Boolean);
  const clues = currencyClues(lines);
  const signals = {
    schema: order,
    analytics: event,
    wording: thanks,
    paid: isPaid,
    figure: hasFigure,
    done: isDone,
    ordering: isDone && (words.ordering.test(routeText()) || words.checkout.test(routeText())),
    unread: !isReadLanguage(),
  };
  return {
    stage: "confirmation",
    platform: platform?.kind,
    signals: Object.entries(signals).flatMap(([signal, present]) => (present ? [signal] : [])),
    isNamed,
    isBare,
    looksOld,
    isDoubtful: Boolean(isUnreadable || hasError || lacksMarker || mayBeOther),
    isUnpaid,
    orderNumber: number && asPrinted(number),
    ...printedItems(sums, total?.element),
    markedItems: order?.items.length ? order.items : event?.items,
    paidBy: statedPayment(lines),
    asksForTransfer: asksForTransfer(lines),
    references: [number, event?.id, token && `token ${token}`].filter((reference) => reference !== undefined),
    date: platformValue(platform?.date) ?? order?.date ?? printedDate(lines),
    total: platformValue(platform?.total, /\d/) ?? (total?.isGuessed || total?.isAside ? undefined : total?.text),
    value: order?.value ?? event?.value ?? total?.text,
    ...clues,
    currency: platformValue(platform?.currency) ?? order?.currency ?? event?.currency ?? clues.currency,
  };
}
