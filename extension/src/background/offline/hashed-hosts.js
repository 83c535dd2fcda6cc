// Looks an address up in the service's list of hosts to avoid. docs/api.md describes the list's format.
import { placeOf } from "../places.js";

const HASH_BYTES = 6;

/**
 * List the names whose entry covers an address: a seller's key, or else the host and each parent of it.
 * @param {string} shopUrl an origin, or a seller's address
 * @returns {string[]} the most specific first
 */
export function coveringNames(shopUrl) {
  const place = placeOf(shopUrl);
  if (place.includes("/")) return [place];
  const labels = new URL(shopUrl).hostname.replace(/\.$/, "").split(".");
  return labels.slice(0, -1).map((_, first) => labels.slice(first).join("."));
}

/**
 * @param {Uint8Array} bytes
 * @param {number} index
 */
function hashAt(bytes, index) {
  return bytes.subarray(index * HASH_BYTES, (index + 1) * HASH_BYTES).reduce((hash, byte) => hash * 256 + byte, 0);
}

/**
 * @param {Uint8Array} hashes in ascending order
 * @param {string} name
 */
export async function includesName(hashes, name) {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(name));
  const wanted = hashAt(new Uint8Array(digest), 0);
  let [low, high] = [0, hashes.length / HASH_BYTES];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const found = hashAt(hashes, middle);
    if (found === wanted) return true;
    if (found < wanted) low = middle + 1;
    else high = middle;
  }
  return false;
}

/** @param {string} base64 */
export function decodeHashes(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}
