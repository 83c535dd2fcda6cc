/* exported sendToBackground */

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
