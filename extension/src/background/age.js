// Has the service ask a registry for a shop's age. The service answers at once, and learns the age a moment later.
import { Refusal, call, unanswered } from "./client.js";
import { refreshTabs } from "./tabs.js";

const POLL_MS = 400;
/** By then the service has given up itself. */
const MOST_POLLS = 60;

/** @type {Set<string>} */
const awaited = new Set();

/**
 * Start the check. Call this only on the user's own click, because it tells the registry the shop's domain.
 * @param {string} shopUrl
 * @param {boolean} inPrivate whether the click was in a private window, of which the service must remember nothing
 */
export async function checkAge(shopUrl, inPrivate) {
  await call("POST", "/age", { url: shopUrl, remember: !inPrivate })
    // An older service remembers nothing, and refuses the field.
    .catch((error) => (error instanceof Refusal ? call("POST", "/age", { url: shopUrl }) : Promise.reject(error)))
    .catch(unanswered);
  void awaitAge(shopUrl);
}

/**
 * Have the tabs ask again when the registry has answered.
 * @param {string} shopUrl
 */
export async function awaitAge(shopUrl) {
  if (awaited.has(shopUrl)) return;
  awaited.add(shopUrl);
  try {
    for (let polls = 0; polls < MOST_POLLS; polls++) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      const reply = await call("POST", "/advice", { urls: [shopUrl], details: true }).catch(unanswered);
      if (reply?.advice[0]?.age?.state !== "asking") break;
    }
  } finally {
    awaited.delete(shopUrl);
  }
  await refreshTabs();
}
