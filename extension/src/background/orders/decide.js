// How sure a confirmation makes us that an order was placed just now.

/**
 * @param {import("./observation.js").Observation} observation A confirmation that nothing on the page denies.
 * @param {import("./trail.js").Approach} approach
 * @param {number | null} age Days since the date that the page prints.
 * @returns {"log" | "ask" | "none"}
 */
export function decide(observation, approach, age) {
  const { platform, signals, references, isNamed, looksOld, isDoubtful, isRepeat, isReload } = observation;
  // Yesterday's date may be today's in the shop's time zone.
  if (isRepeat || (age !== null && age > 1)) return "none";
  // A page that reloads itself until the payment is through still has its checkout; an order would have used it up.
  if ((isReload || platform === "bare") && approach !== "checkout") return "none";
  if (looksOld && approach !== "checkout") return "none";
  if (looksOld && age !== 0) return "ask";

  const isMarkedUp = signals.includes("schema") || signals.includes("analytics");
  const isWorded = signals.includes("wording");
  const sure = isDoubtful || platform === "hint" ? "ask" : "log";
  if (platform === "once") return sure;
  if (approach === "link" || approach === "outside") {
    if (platform === "hint") return "none";
    if (!(platform || isMarkedUp)) return isWorded && isNamed && references.length > 0 ? "ask" : "none";
    // Old confirmations are reopened from mail and bookmarks; a platform links to its own only after the payment.
    return age === 0 || (platform && approach === "link" && age === null) ? sure : "ask";
  }
  if (platform || isMarkedUp) return sure;
  const isBorneOut = references.length > 0 || isNamed || signals.includes("paid");
  if (approach === "checkout") return isWorded && isBorneOut ? sure : "ask";
  return isBorneOut ? "ask" : "none";
}
