/* exported loadScripts, sendToBackground */

/** @type {Promise<string[]>} */
let loadedScripts = Promise.resolve([]);

/**
 * @param {string} type one of the types that background/from-tabs.js allows
 * @param {object} [fields]
 * @returns {Promise<any>} null if there is no answer, as after the extension was updated or removed
 */
async function sendToBackground(type, fields) {
  try {
    return (await chrome.runtime.sendMessage({ type, ...fields })) ?? null;
  } catch {
    return null;
  }
}

/**
 * Have the background add the scripts for one job to this scope. None is added twice.
 * @param {"card" | "shop" | "signals" | "small-print" | "search"} job a key of JOBS in background/scripts.js
 */
function loadScripts(job) {
  return (loadedScripts = loadedScripts.then(
    async (loaded) => (await sendToBackground("load", { job, loaded })) ?? loaded,
  ));
}
