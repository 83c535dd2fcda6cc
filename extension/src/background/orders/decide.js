// Decides whether a confirmation is logged, asked about or ignored. docs/order-detection.md has the rules as a table.

/**
 * @typedef {import("./observation.js").Observation} Observation
 * @typedef {"log" | "ask" | "none"} Certainty
 * @typedef {object} Circumstances
 * @property {import("./trail.js").Approach} approach
 * @property {number | null} age Days since the date that the page prints.
 * @property {boolean} isSameSum Its total is the checkout's.
 * @property {PaidBy} [paidBy]
 */

/**
 * Decide about a page that comes straight after the checkout and belongs to no known platform.
 * @param {Observation} observation
 * @param {boolean} isSameSum
 * @returns {Certainty}
 */
function afterCheckout({ signals, references, isNamed, press }, isSameSum) {
  const [isWorded, isPaid, isDone, isOrdering, isUnread] = ["wording", "paid", "done", "ordering", "unread"].map(
    (signal) => signals.includes(signal),
  );
  const hasNumber = references.length > 0;
  const hasFigure = hasNumber || signals.includes("figure");
  // A page that follows a submitted checkout is always logged or asked about.
  if (press) return isWorded || isPaid || isDone || hasFigure || (isNamed && press === "order") ? "log" : "ask";

  // The user's press is not seen if the button is in a frame, or belongs to a wallet.
  if (isWorded && (hasNumber || isNamed || isDone || isPaid)) return "log";
  if (hasNumber && (isNamed || isDone || isSameSum)) return "log";
  if (isDone && (isSameSum || (isOrdering && (hasFigure || isUnread)))) return "log";
  if (isWorded || isPaid || isOrdering || (hasFigure && isSameSum)) return "ask";
  return (isNamed || isDone) && (hasFigure || isSameSum || isUnread) ? "ask" : "none";
}

/**
 * @param {Observation} observation A confirmation that nothing on the page denies.
 * @param {Circumstances} circumstances
 * @returns {Certainty}
 */
export function decide(observation, { approach, age, isSameSum, paidBy }) {
  const { platform, signals, references, isNamed, looksOld, isDoubtful, isRepeat, isReload, press } = observation;
  // Yesterday's date may be today's in the shop's time zone.
  const isDatedEarlier = age !== null && age > 1;
  if (isRepeat) return "none";
  // After a press on the checkout, the date is more likely misread than the order old.
  if (isDatedEarlier) return press && approach === "checkout" ? "ask" : "none";
  // A page that reloads itself until the payment is through still has its checkout; an order would have used it up.
  if ((isReload || platform === "bare" || looksOld) && approach !== "checkout") return "none";

  const isMarkedUp = signals.includes("schema") || signals.includes("analytics");
  const isWorded = signals.includes("wording");
  // Some shops confirm on the order's page in the user's account.
  const mayBeOld = looksOld && age !== 0 && !(press && (isWorded || references.length > 0));
  // An order that waits for a bank transfer is placed, and it is the kind in which the most money is lost.
  const mayStillFail = observation.isUnpaid && paidBy !== "transfer";
  const sure = isDoubtful || mayStillFail || mayBeOld || platform === "hint" ? "ask" : "log";
  if (platform === "once") return sure;
  if (approach === "link" || approach === "outside") {
    if (platform === "hint") return "none";
    if (!(platform || isMarkedUp)) return isWorded && isNamed && references.length > 0 ? "ask" : "none";
    // Old confirmations are reopened from mail and bookmarks; a platform links to its own only after the payment.
    return age === 0 || (platform && approach === "link" && age === null) ? sure : "ask";
  }
  if (platform || isMarkedUp) return sure;
  if (approach === "checkout") {
    const certainty = afterCheckout(observation, isSameSum);
    return certainty === "log" ? sure : certainty;
  }
  const isBorneOut = references.length > 0 || isNamed;
  return signals.includes("paid") || (isWorded && isBorneOut) || (isNamed && references.length > 0) ? "ask" : "none";
}
