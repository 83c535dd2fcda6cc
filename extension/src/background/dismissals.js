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
 * A card stays hidden unless there is a new cause for doubt. A warning stays passed while the verdict is `avoid`.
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
  const isNewDoubt = (verdict === "caution" || verdict === "avoid") && said.evidence !== evidence;
  return { dismissed: said.evidence !== undefined && !isNewDoubt, continued: Boolean(said.continued) };
}

/**
 * Show the card at one shop again. A warning that the user has passed there stays passed.
 * @param {string} shop
 */
export async function unhide(shop) {
  const key = await keyOf(shop);
  /** @type {(all: Dismissals) => Dismissals} */
  const shown = ({ [key]: said, ...others }) => (said?.continued ? { ...others, [key]: { continued: true } } : others);
  await Promise.all([lasting.update(shown), passing.update(shown)]);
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
