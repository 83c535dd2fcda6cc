// Getting advice, and deciding how loudly a tab says it.
import { Refusal, call, unanswered } from "./client.js";
import { deliver } from "./outbox.js";
import { cheatAt, sync } from "./summary.js";

/** Someone has warned of the site itself. A hint from its name alone is not among these. */
const WARNINGS = new Set(["own_bad", "own_recovering", "listed_fraud", "listed_caution", "warned"]);

/**
 * @param {string[]} urls
 * @param {{details?: boolean}} [options]
 * @returns {Promise<(Advice | null)[] | null>} null while the service is away
 */
export async function askService(urls, options) {
  const ask = () => call("POST", "/advice", { urls, ...options });
  // The first answer after a start can take longer than a request may, and nothing else would ask again.
  const reply = ask().catch((error) => (error instanceof Refusal && error.isPassing ? ask() : Promise.reject(error)));
  return (await reply.catch(unanswered))?.advice ?? null;
}

/**
 * While the service is away there is advice only on shops that cheated her.
 * @param {string} shopUrl
 * @returns {Promise<Advice | null>}
 */
export async function adviceFor(shopUrl) {
  const delivered = await deliver();
  const [answers, cheat] = await Promise.all([askService([shopUrl], { details: true }), cheatAt(shopUrl)]);
  if (!answers) {
    const reasons = ["cheated_before", "service_away"].map((kind) => ({ kind, text: "" }));
    return cheat ? { shop: cheat, name: cheat, verdict: "avoid", evidence: "offline", reasons } : null;
  }
  const [advice] = answers;
  const cheated = advice?.reasons.some(({ kind }) => kind === "own_bad") ?? false;
  if (delivered || cheated !== Boolean(cheat)) void sync();
  return advice;
}

/**
 * @param {Advice} advice
 * @param {{dismissed: boolean, continued: boolean}} choices what she has said about this shop
 * @returns {TabAdvice["presentation"]}
 */
export function presentationOf({ verdict, reasons }, { dismissed, continued }) {
  if (verdict === "avoid" && !continued) return "warning";
  if (dismissed) return "none";
  const warned = verdict === "avoid" || (verdict === "caution" && reasons.some(({ kind }) => WARNINGS.has(kind)));
  return warned ? "card" : "card-on-shop-pages";
}
