// Words the service's advice in the user's language.
import { formatDate, formatNumber, joinDetails, translate, translateCount } from "../shared/language.js";
import { wordHint } from "./hint-wording.js";

/** Reasons in which a source says something about the shop, on a date and perhaps with a note. */
const STATEMENTS = new Set(["listed_fraud", "listed_caution", "warned", "vouched", "trust_mark", "directory"]);
/** The one source whose name is Emptor's own wording. */
const STARTER_DIRECTORY = "Emptor's starter directory";
const TALLIED = /** @type {const} */ (["good", "bad", "pending"]);

/**
 * A kind of reason that this version does not know is shown in the service's own words.
 * @param {Reason} reason
 */
export function wordReason({ kind, text, params = {} }) {
  const hint = wordHint({ kind, text, params });
  if (hint) return hint;
  const { via, count, language, shop = "" } = params;
  // A note that the user may not be able to read waits, folded, on the shop's page.
  const note = !language || language === translate("language") ? params.note : "";
  const source = params.source === STARTER_DIRECTORY ? translate("starterDirectory") : (params.source ?? "");
  const date = params.date ? formatDate(String(params.date)) : "";
  const key = `reason_${kind}`;
  if (params.part !== undefined && params.total !== undefined) {
    return translate(key, formatNumber(Number(params.part)), formatNumber(Number(params.total))) || text;
  }
  if (STATEMENTS.has(kind)) {
    const statement = translate(key, via ? translate("sourceVia", source, via) : source);
    const dated = date ? `${statement} (${date})` : statement;
    return note ? translate("withNote", dated, note) : `${dated}.`;
  }
  return (
    (count === undefined ? translate(key, date || source || shop) : translateCount(key, Number(count), date)) || text
  );
}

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
    history: told ? "" : joinDetails(...tally.map(({ outcome, count }) => translate(`history_${outcome}`, count))),
    marketplace: advice.marketplace ? standingOf(advice.marketplace) : null,
    alternatives: (advice.alternatives ?? []).map((other) => ({ ...standingOf(other), title: other.title })),
    age: advice.age,
    wantsPage: advice.wants_page,
  };
}
