/**
 * The service's reply as a document, or null if it cannot be reached.
 * @param {string} address
 * @param {RequestInit} [options]
 */
export async function load(address, options) {
  try {
    const reply = await fetch(address, options);
    return { ok: reply.ok, page: new DOMParser().parseFromString(await reply.text(), "text/html") };
  } catch {
    return null;
  }
}
