// Put before the content scripts in the tests' copy of the extension. Their timers then run only when a test lets time
// pass, and it learns when every message has been answered. So no test waits for, or depends on, real time.
/* global chrome */
(() => {
  const TICK = 50;
  const timers = new Map();
  const unanswered = new Set();
  let now = 0;
  let count = 0;

  globalThis.setTimeout = (run, delay = 0) => {
    timers.set(++count, { run, due: now + delay });
    return count;
  };
  globalThis.clearTimeout = (timer) => timers.delete(timer);

  const send = chrome.runtime.sendMessage.bind(chrome.runtime);
  chrome.runtime.sendMessage = (message) => {
    const reply = send(message).finally(() => unanswered.delete(reply));
    unanswered.add(reply);
    return reply;
  };

  // The least urgent task runs after whatever the page's own scripts have queued.
  const nextTask = () => scheduler.postTask(() => {}, { priority: "background" });

  async function comeToRest() {
    await nextTask();
    while (unanswered.size) await Promise.allSettled(unanswered).then(nextTask);
  }

  addEventListener("clock:pass", async ({ detail: milliseconds }) => {
    await comeToRest();
    for (const end = now + milliseconds; now < end;) {
      now += TICK;
      dispatchEvent(new Event(`clock:at-${now}`));
      for (const [timer, { run, due }] of [...timers]) if (due <= now && timers.delete(timer)) run();
      await comeToRest();
    }
    dispatchEvent(new Event("clock:passed"));
  });
})();
