// The worker loses its variables whenever it rests, so everything that must last is kept in storage.
//
// In `local`, which outlasts the browser:
//   service      {url, token}. Writing it directly, with a token from `emptor token`, works in place of pairing.
//   outbox       Changes that have not reached the service.
//   summary      Pending purchases, open cases and the shops that cheated the user. Renewed every five minutes, and
//                emptied when the token is revoked.
//   dismissals   Hashes of the shops whose card the user hid or whose warning the user passed.
//   orders       Salted hashes of the orders already seen.
//   questions    Orders that the user was asked about and has not answered, for two weeks at most.
//   notified     The keys of the alerts that have had their notification.
//   searchMarks  Whether search results are marked.
//   reloadedFor  The last version that the extension reloaded itself for.
// The hashes of the hosts to avoid are too large for `local`, and lie in IndexedDB (offline/avoid-list.js).
// Whatever names a site that the user only visited belongs in `session`, which is held in memory.

/** Make a queue in which each task starts when the one before it has ended. */
export function inTurn() {
  /** @type {Promise<unknown>} */
  let last = Promise.resolve();
  /** @type {<Result>(task: () => Promise<Result>) => Promise<Result>} */
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => {});
    return result;
  };
}

/**
 * Give access to one stored value, whose updates never overtake each other.
 * @template Value
 * @param {"local" | "session"} area
 * @param {string} key
 * @param {Value} initial
 */
export function stored(area, key, initial) {
  const queue = inTurn();
  const get = async () => /** @type {Value} */ ((await chrome.storage[area].get(key))[key] ?? initial);
  /** @param {(value: Value) => Value} change */
  const update = (change) =>
    queue(async () => {
      const before = await get();
      const after = change(before);
      if (JSON.stringify(after) !== JSON.stringify(before)) await chrome.storage[area].set({ [key]: after });
    });
  return { get, update, set: (/** @type {Value} */ value) => update(() => value) };
}
