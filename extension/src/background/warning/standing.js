// The warnings that tabs have shown, so that they stay while the service is away. They are held in memory only.
import { adviceFor } from "../advice.js";
import { FROM_AVOID_LIST } from "../offline/avoid-list.js";
import { stored } from "../storage.js";

const MOST_WARNINGS = 50;

const warnings = stored(
  "session",
  "warnings",
  /** @type {{shopUrl: string, advice: Advice, inPrivate: boolean}[]} */ ([]),
);

/**
 * The advice on a shop or, while the service is away, the warning that it last had, which still has its reasons.
 * @param {string} shopUrl
 * @param {boolean} inPrivate
 * @param {Promise<Advice | null>} [asked] the request for the advice
 * @returns {Promise<Advice | null>}
 */
export async function standingAdvice(shopUrl, inPrivate, asked = adviceFor(shopUrl)) {
  const advice = await asked;
  if (!advice || advice.evidence === FROM_AVOID_LIST) {
    const last = (await warnings.get()).find((each) => each.shopUrl === shopUrl)?.advice;
    return last ? { ...last, reasons: [...last.reasons, { kind: "service_away", text: "" }] } : advice;
  }
  // What is known without the service has a copy of its own.
  const fresh = advice.verdict === "avoid" && advice.evidence !== "offline" ? [{ shopUrl, advice, inPrivate }] : [];
  void warnings.update((all) => [...fresh, ...all.filter((each) => each.shopUrl !== shopUrl)].slice(0, MOST_WARNINGS));
  return advice;
}

/** @param {"private" | "all"} which */
export function forgetWarnings(which) {
  return warnings.update((all) => all.filter(({ inPrivate }) => which === "private" && !inPrivate));
}
