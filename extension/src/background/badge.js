// Paints the toolbar button's badge. On a shop it shows the verdict, and elsewhere whatever waits for the user.
import { wordAlert } from "../shared/cases.js";
import { formatDate, translate, translateCount } from "../shared/language.js";
import { address, lastState } from "./client.js";
import { outbox } from "./outbox.js";
import { openQuestions } from "./questions.js";
import { inTurn } from "./storage.js";
import { currentSummary } from "./summary.js";

// The theme's light colours, since a badge cannot read CSS.
const ACCENT = "#1c5d6b";
/** @type {Record<Verdict, {text: string, color: string}>} */
const VERDICT_BADGES = {
  trusted: { text: "✓", color: "#1a6b3c" },
  recommended: { text: "★", color: "#10676b" },
  known: { text: "•", color: "#2a5ca3" },
  unknown: { text: "?", color: "#565e66" },
  caution: { text: "!", color: "#835400" },
  avoid: { text: "✕", color: "#b0261e" },
};

const painting = inTurn();

/**
 * @param {{text: string | null, color?: string, title: string}} badge a null text falls back on the general badge
 * @param {number} [tabId]
 */
async function paint({ text, color = ACCENT, title }, tabId) {
  await Promise.all([
    chrome.action.setBadgeText({ tabId, text: /** @type {string} */ (text) }),
    chrome.action.setBadgeBackgroundColor({ tabId, color }),
    chrome.action.setBadgeTextColor({ tabId, color: "#ffffff" }),
    chrome.action.setTitle({ tabId, title }),
  ]);
}

/**
 * @param {Summary} summary
 * @param {Question[]} questions They wait for a word from the user too.
 */
function dueBadge({ due, unlisted }, questions) {
  const count = due.length + unlisted.due + questions.length;
  const title = translateCount("badgeDue", count);
  const atRisk = due.filter(({ overdue, routine }) => overdue && !routine);
  const [disputeBy] = atRisk.flatMap((purchase) => purchase.dispute_by ?? []).sort();
  if (!disputeBy) return { text: String(count), title };
  const reminder = translate("disputeReminder", formatDate(disputeBy));
  return { text: String(count), title: `${title} ${reminder}`, color: VERDICT_BADGES.caution.color };
}

async function generalBadge() {
  const [{ token }, last, entries, summary, questions] = await Promise.all([
    address(),
    lastState.get(),
    outbox.get(),
    currentSummary(),
    openQuestions(),
  ]);
  const state = token ? (last ?? "connected") : "unpaired";
  const [alert] = summary.alerts;
  if (alert)
    return { text: "!", title: `${alert.purchase.name}: ${wordAlert(alert)}`, color: VERDICT_BADGES.avoid.color };
  if (entries.some(({ refusal }) => refusal)) return { text: "!", title: `Emptor: ${translate("refusedTitle")}` };
  if (summary.due.length > 0) return dueBadge(summary, questions);
  if (questions.length > 0) return { text: String(questions.length), title: `Emptor: ${translate("questionsTitle")}` };
  if (state !== "connected") return { text: translate("badgeOff"), title: translate(`state_${state}`) };
  return { text: "", title: "Emptor" };
}

export function paintGeneralBadge() {
  return painting(async () => paint(await generalBadge()));
}

/**
 * @param {number} tabId
 * @param {AdviceView | null} view
 */
export function paintTabBadge(tabId, view) {
  return painting(async () => {
    if (view)
      return paint({ ...VERDICT_BADGES[view.verdict], title: translate("cardLabel", view.label, view.name) }, tabId);
    // A title of the tab's own would no longer follow the general one, so a tab without a verdict is left alone.
    const [own, general] = await Promise.all([chrome.action.getTitle({ tabId }), chrome.action.getTitle({})]);
    if (own !== general) await paint({ text: null, title: general }, tabId);
  }).catch(() => {}); // The tab may have closed.
}
