// Keeps a value in IndexedDB. `chrome.storage.local` holds only 10 MB, and a large value there could crowd out the outbox.

const STORE = "values";

/**
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest} operate
 * @returns {Promise<any>} the operation's result, once its transaction has been committed
 */
function transact(mode, operate) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("emptor");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, mode);
      const request = operate(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close(); // This waits for the transaction.
    };
  });
}

/**
 * Give access to one stored value. It is read once, and then kept in memory, where it stays even if storage fails.
 * @template Value
 * @param {string} key
 * @param {Value} initial
 */
export function largeValue(key, initial) {
  /** @type {Promise<Value | undefined> | undefined} */
  let value;
  return {
    async get() {
      value ??= transact("readonly", (store) => store.get(key)).catch(console.error);
      return (await value) ?? initial;
    },
    /** @param {Value} fresh */
    async set(fresh) {
      value = Promise.resolve(fresh);
      await transact("readwrite", (store) => store.put(fresh, key)).catch(console.error);
    },
  };
}
