// The orders already logged or asked about, as salted hashes, and how many each site has had lately.

/**
 * @typedef {object} Seen
 * @property {string} salt Random for each installation.
 * @property {string[]} hashes Oldest first.
 * @property {{site: string, time: number}[]} recent `site` is a hash too.
 */

const KEPT_HASHES = 5000;
const MINUTE = 60_000;
/** More than a person orders, and too few for a page to bury her list. */
const LIMITS = [
  { perSite: true, count: 3, period: 10 * MINUTE },
  { perSite: true, count: 10, period: 24 * 60 * MINUTE },
  { perSite: false, count: 60, period: 60 * MINUTE },
];

/** @returns {Promise<Seen>} */
export async function loadSeen() {
  const { orders } = await chrome.storage.local.get("orders");
  return /** @type {Seen | undefined} */ (orders) ?? { salt: crypto.randomUUID(), hashes: [], recent: [] };
}

/**
 * @param {Seen} seen
 * @param {string[]} parts
 */
export async function saltedHash(seen, ...parts) {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify([seen.salt, ...parts])));
  return [...new Uint8Array(digest, 0, 12)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * @param {Seen} seen
 * @param {string} site
 * @param {number} now
 */
export function isOverLimit(seen, site, now) {
  return LIMITS.some(
    ({ perSite, count, period }) =>
      seen.recent.filter((order) => now - order.time < period && (!perSite || order.site === site)).length >= count,
  );
}

/**
 * @param {Seen} seen
 * @param {string[]} hashes
 * @param {{site: string, time: number}} [order] Given when it counts towards the limits.
 */
export function remember(seen, hashes, order) {
  const longest = Math.max(...LIMITS.map(({ period }) => period));
  const recent = order ? [...seen.recent.filter(({ time }) => order.time - time < longest), order] : seen.recent;
  const kept = [...new Set([...seen.hashes, ...hashes])].slice(-KEPT_HASHES);
  return chrome.storage.local.set({ orders: { salt: seen.salt, hashes: kept, recent } });
}
