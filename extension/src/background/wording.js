// Words the service's advice in the user's language.
import { joinDetails, translate } from "../shared/language.js";
import { foldedSources, wordReason } from "./reason-wording.js";

const TALLIED = /** @type {const} */ (["good", "bad", "pending"]);

/**
 * @param {{shop: string, name: string, verdict: Verdict}} advice
 * @returns {Standing}
 */
export function standingOf({ shop, name, verdict }) {
  return { shop, name, verdict, label: translate(`verdict_${verdict}`) };
}

/**
 * @param {Advice} advice
 * @returns {AdviceView}
 */
export function viewOf(advice) {
  const tally = TALLIED.map((outcome) => ({ outcome, count: advice.history?.[outcome] ?? 0 })).filter(
    ({ count }) => count > 0,
  );
  // Purchases that all went well, or a single bad one, are told in full by the first reason.
  const told =
    tally.length === 1 && (tally[0].outcome === "good" || (tally[0].outcome === "bad" && tally[0].count === 1));
  return {
    ...standingOf(advice),
    // "You have not bought here" would be wrong beside a purchase that still waits for its outcome.
    reasons: advice.reasons.map((reason) =>
      wordReason(reason.kind === "no_evidence" && tally.length > 0 ? { ...reason, kind: "only_unmarked" } : reason),
    ),
    links: advice.reasons.map(({ params }) => (/^https:/.test(String(params?.url)) ? String(params?.url) : "")),
    sources: foldedSources(advice.reasons),
    history: told ? "" : joinDetails(...tally.map(({ outcome, count }) => translate(`history_${outcome}`, count))),
    marketplace: advice.marketplace ? standingOf(advice.marketplace) : null,
    alternatives: (advice.alternatives ?? []).map((other) => ({ ...standingOf(other), title: other.title })),
    // A shop to avoid has had its warning, whatever other lists might add.
    missingSources: advice.verdict === "avoid" ? [] : (advice.missing_sources ?? []),
    age: advice.age,
    country: advice.country,
    wantsPage: advice.wants_page,
    statesReductions: advice.reasons.some(({ kind }) => kind === "page_reduced"),
  };
}
