// Everything that the extension's own pages may ask for.
import { SITE_ACCESS } from "../shared/permissions.js";
import { adviceInTab } from "./advice.js";
import { checkAge } from "./age.js";
import { address, call, diagnose, setAddress, unanswered } from "./client.js";
import { choicesFor, countDismissals, forgetDismissals, unhide } from "./dismissals.js";
import { followList } from "./follow-list.js";
import { answerQuestion } from "./notices.js";
import {
  afterDelivery,
  deliver,
  outbox,
  queueChange,
  queuePurchase,
  queueRemoval,
  queued,
  settleRefused,
} from "./outbox.js";
import { cancelPairing, pairing, startPairing } from "./pairing.js";
import { belongsTo, placeOf } from "./places.js";
import { openQuestions } from "./questions.js";
import { searchMarks } from "./search.js";
import { currentSummary, sync } from "./summary.js";
import { openDashboard, refreshTabs } from "./tabs.js";
import { withSeenVerdict } from "./visits.js";
import { viewOf } from "./wording.js";

const MOST_HERE = 3;

/**
 * @param {ConnectionState} state
 * @returns {Promise<Connection>}
 */
async function describe(state) {
  const readsAllSites = await chrome.permissions.contains(SITE_ACCESS);
  return { state, port: (await address()).port, pairing: await pairing.get(), readsAllSites };
}

async function connect() {
  const connection = await describe(await diagnose());
  if (connection.state === "connected") await sync();
  return connection;
}

/**
 * Fetch the user's latest purchases at one shop.
 * @param {string} shop a key, or a place while the service is away
 * @param {Purchase[]} pending
 */
async function purchasesAt(shop, pending) {
  const query = new URLSearchParams({ shop, limit: String(MOST_HERE) });
  const reply = await call("GET", `/purchases?${query}`).catch(unanswered);
  /** @type {(purchase: Purchase) => boolean} */
  const here = (purchase) => belongsTo(shop, purchase.shop) || belongsTo(purchase.shop, shop);
  const entries = (await queued()).filter(({ purchase }) => here(purchase));
  return afterDelivery(reply?.purchases ?? pending.filter(here), entries).slice(0, MOST_HERE);
}

/**
 * @param {{shopUrl?: string, tabId?: number, isPrivate?: boolean}} message
 * @returns {Promise<Overview>}
 */
async function overview({ shopUrl, tabId, isPrivate = false }) {
  const connection = await connect();
  const advice = shopUrl ? await adviceInTab(shopUrl, { id: tabId }) : null;
  const [summary, questions, entries] = await Promise.all([currentSummary(), openQuestions(), outbox.get()]);
  const place = shopUrl ? placeOf(shopUrl) : "";
  const refused = entries.filter(({ refusal }) => refusal);
  return {
    ...summary,
    connection,
    view: advice && viewOf(advice),
    isHidden: Boolean(advice && (await choicesFor(advice, isPrivate)).dismissed),
    place,
    here: place ? await purchasesAt(advice?.shop ?? place, [...summary.due, ...summary.waiting]) : [],
    questions,
    queued: entries.length - refused.length,
    refused: refused.filter((entry) => entry === refused.find(({ purchase }) => purchase.id === entry.purchase.id)),
  };
}

/** @returns {Promise<Settings>} */
async function settings() {
  return {
    connection: await connect(),
    searchMarks: await searchMarks.get(),
    reminderDays: (await currentSummary()).reminderDays,
    dismissals: await countDismissals(),
  };
}

/** @param {{marks: {purchase: Purchase, answer: Answer}[]}} message */
async function queueMarks({ marks }) {
  for (const { purchase, answer } of marks) await queueChange(purchase, answer);
}

/**
 * Make a change, deliver it if the service is there, and have the tabs show its effect.
 * @template Message
 * @param {(message: Message) => Promise<unknown>} change
 */
const changing = (change) => async (/** @type {Message} */ message) => {
  await change(message);
  await sync();
  await refreshTabs();
};

/** @type {Record<string, (message: any, sender: chrome.runtime.MessageSender) => Promise<unknown>>} */
export const pageHandlers = {
  overview,
  settings,
  pair: async () => describe(await startPairing()),
  "cancel-pairing": cancelPairing,
  // A case that the user has just opened must reach the service before its page is asked for.
  "open-dashboard": ({ next }) => deliver().then(() => openDashboard(next)),
  "follow-list": ({ tabId }) => followList(tabId),
  "check-age": ({ shopUrl, isPrivate }) => checkAge(shopUrl, isPrivate),
  unhide: ({ shop }) => unhide(shop).then(() => refreshTabs()),

  log: changing(async ({ purchase, tabId }) => queuePurchase(await withSeenVerdict(purchase, { id: tabId }), "manual")),
  mark: changing(queueMarks),
  "answer-question": changing(answerQuestion),
  snooze: changing(({ purchase }) => queueChange(purchase, { snooze: true })),
  remove: changing(({ purchase }) => queueRemoval(purchase)),
  "settle-refused": changing(({ id, choice }) => settleRefused(id, choice)),

  "set-port": ({ port }) => setAddress({ port }),
  "set-reminder-days": changing(({ days }) => call("PATCH", "/settings", { reminder_days: days })),
  "set-search-marks": ({ on }) => searchMarks.set(on).then(() => refreshTabs("refresh-marks")),
  "forget-dismissals": changing(forgetDismissals),
};
