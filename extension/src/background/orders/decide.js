// How sure a confirmation makes us that an order was placed just now.

/**
 * @param {import("./observation.js").Observation} observation A confirmation that nothing on the page denies.
 * @param {"none" | "earlier" | "last"} checkout Whether the tab was at this shop's checkout before.
 * @param {number | null} age Days since the date that the page prints.
 * @returns {"log" | "ask" | "none"}
 */
export function decide(observation, checkout, age) {
  const { platform, signals, references, isNamed, isArchive, isDoubtful, isRepeat } = observation;
  // Yesterday's date may be today's in the shop's time zone.
  if (isRepeat || (age !== null && age > 1)) return "none";
  if (platform === "bare" && checkout !== "last") return "none";
  if (isArchive) return checkout === "last" ? "ask" : "none";

  const isMarkedUp = signals.includes("schema") || signals.includes("analytics");
  const isWorded = signals.includes("wording");
  const sure = isDoubtful || platform === "hint" ? "ask" : "log";
  if (platform === "once") return sure;
  if (checkout === "none") {
    if (platform === "hint" || !(platform || isMarkedUp)) return "none";
    return age === 0 ? sure : "ask";
  }
  if (platform || isMarkedUp) return sure;
  const isBorneOut = references.length > 0 || isNamed || signals.includes("paid");
  if (checkout === "last") return isWorded && isBorneOut ? sure : "ask";
  return isBorneOut ? "ask" : "none";
}
