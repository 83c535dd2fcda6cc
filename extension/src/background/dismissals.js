// Remembers the cards that the user hid and the warnings that the user continued past.
// Shops are kept as hashes, so this is no list of visits; choices made in private windows stay in memory.
import { stored } from "./storage.js";

/** @typedef {Record<string, {evidence?: string, continued?: boolean}>} Dismissals */

const lasting = stored("local", "dismissals", /** @type {Dismissals} */ ({}));
const passing = stored("session", "privateDismissals", /** @type {Dismissals} */ ({}));

/** @param {string} shop */
async function keyOf(shop) {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(shop));
  return btoa(String.fromCharCode(...new Uint8Array(digest, 0, 12)));
}

/**
 * @param {Advice} advice
 * @param {"dismiss" | "continue"} choice
 * @param {boolean} inPrivate
 */
export async function remember({ shop, evidence }, choice, inPrivate) {
  const key = await keyOf(shop);
  const said = choice === "dismiss" ? { evidence } : { continued: true };
  await (inPrivate ? passing : lasting).update((all) => ({ ...all, [key]: { ...all[key], ...said } }));
}

/**
 * A card stays hidden until the evidence changes, and a warning stays passed for as long as the verdict is `avoid`.
 * @param {Advice} advice
 * @param {boolean} inPrivate
 */
export async function choicesFor({ shop, verdict, evidence }, inPrivate) {
  const [key, kept, own] = await Promise.all([keyOf(shop), lasting.get(), inPrivate ? passing.get() : null]);
  const said = { ...kept[key], ...own?.[key] };
  if (said.continued && verdict !== "avoid") {
    await (inPrivate ? passing : lasting).update((all) =>
      Object.fromEntries(Object.entries(all).filter(([other]) => other !== key)),
    );
  }
  return { dismissed: said.evidence !== undefined && said.evidence === evidence, continued: Boolean(said.continued) };
}

export async function countDismissals() {
  return Object.keys(await lasting.get()).length;
}

export async function forgetDismissals() {
  await Promise.all([lasting.set({}), passing.set({})]);
}

export function forgetPrivateDismissals() {
  return passing.set({});
}
