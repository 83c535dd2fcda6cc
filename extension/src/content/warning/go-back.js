// "Go back", for the warning over a page and the one on a page of its own.
/* exported goBackBy */

const LEAVE_AFTER_MS = 3000;
/** For how many such periods a tab may be loading, since the earlier page can be slow to answer. */
const LEAVE_PATIENCE = 5;

/**
 * @param {number} steps through the tab's history
 * @param {(how: {isPatient: boolean}) => unknown} leave called if there is no such page, or while the tab has not left
 */
function goBackBy(steps, leave) {
  if (!(steps > 0 && steps < history.length)) return void leave({ isPatient: false });
  let [tries, last] = [0, Date.now()];
  const timer = setInterval(() => {
    // The timer of a page that did leave goes on if the user returns to it, and is late then.
    if (Date.now() - last > LEAVE_AFTER_MS + 1000) return clearInterval(timer);
    last = Date.now();
    leave({ isPatient: ++tries < LEAVE_PATIENCE });
  }, LEAVE_AFTER_MS);
  addEventListener("pagehide", (event) => event.isTrusted && clearInterval(timer), true);
  history.go(-steps);
}
