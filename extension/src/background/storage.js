// The worker loses its variables whenever it rests, so everything that must last is kept in storage.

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
 * One stored value, whose updates never overtake each other.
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
