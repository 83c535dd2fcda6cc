// Loads a page that waits for a download again, once the service has something else to show at its address.
const POLL_MS = 700;
const STILL_WORKING = 202;

async function poll() {
  const reply = await fetch(location.href, { method: "HEAD" }).catch(() => null);
  if (!reply || reply.status === STILL_WORKING) setTimeout(poll, POLL_MS);
  else location.reload();
}

setTimeout(poll, POLL_MS);
