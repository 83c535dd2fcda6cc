// Remembers the orders already logged or asked about, as salted hashes, and how many each site has had lately.
import "../../content/detect/hosts.js";
import { DAY } from "./dates.js";
/* global Hosts */

/**
 * @typedef {object} Seen
 * @property {string} salt Random for each installation.
 * @property {string[]} hashes Oldest first.
 * @property {{site: string, time: number}[]} recent `site` is a hash too.
 */

/**
 * @typedef {object} Order
 * @property {string} host The shop's.
 * @property {string[]} references Its numbers and tokens.
 * @property {string} [amount]
 * @property {boolean} isDistinct It is a new order even if the shop has had one for the same amount today.
 */

const KEPT_HASHES = 5000;
const MINUTE = 60_000;
/** These limits allow more orders than a person places, but too few for a hostile page to flood the user's list. */
const LIMITS = [
  { perSite: true, count: 3, period: 10 * MINUTE },
  { perSite: true, count: 10, period: DAY },
  { perSite: false, count: 60, period: 60 * MINUTE },
];

/**
 * @param {string} salt
 * @param {string[]} parts
 */
async function saltedHash(salt, ...parts) {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify([salt, ...parts])));
  return [...new Uint8Array(digest, 0, 12)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * Remember an order and give it a purchase id; null if it is known already or its site is over the limit.
 * @param {Order} order
 * @param {number} now
 */
export async function claimOrder({ host, references, amount, isDistinct }, now) {
  const stored = /** @type {Seen | undefined} */ ((await chrome.storage.local.get("orders")).orders);
  const { salt, hashes, recent } = stored ?? { salt: crypto.randomUUID(), hashes: [], recent: [] };

  const shop = host.replace(/^www\./, "");
  const numbered = await Promise.all(references.map((reference) => saltedHash(salt, shop, reference)));
  // Two pages of one order may carry different numbers, or none. They then share the amount, or at least the day.
  const today = new Date(now).toDateString();
  const [sameDay, sameSum] = [
    await saltedHash(salt, shop, today, ""),
    await saltedHash(salt, shop, today, amount ?? ""),
  ];
  const alike = amount || !references.length ? [sameSum] : [];
  if ([...numbered, ...(isDistinct ? [] : alike)].some((hash) => hashes.includes(hash))) return null;

  const site = await saltedHash(salt, Hosts.site(host));
  const isOverLimit = LIMITS.some(
    ({ perSite, count, period }) =>
      recent.filter((order) => now - order.time < period && (!perSite || order.site === site)).length >= count,
  );
  if (isOverLimit) return null;

  /** @type {Seen} */
  const orders = {
    salt,
    hashes: [...new Set([...hashes, ...numbered, sameDay, sameSum])].slice(-KEPT_HASHES),
    recent: [...recent.filter(({ time }) => now - time < DAY), { site, time: now }],
  };
  await chrome.storage.local.set({ orders });
  return `order-${numbered[0] ?? crypto.randomUUID()}`;
}
