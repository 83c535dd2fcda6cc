// Looks for signs of a shop when the page is parsed, and again while it is drawn, moves on or is clicked.
/* global isShell, mayBeShop, probedRoots */
/* exported watchForShop */

/** Milliseconds from a change of the page to each further glance at one address. */
const GLANCE_DELAYS = [250, 500, 1000, 2000, 2000, 4000, 8000, 16_000];

/**
 * @param {AbortSignal} signal
 * @param {() => void} onShop
 */
function watchForShop(signal, onShop) {
  let glances = 0;
  let address = location.href;
  let timer = 0;

  const changes = new MutationObserver(glanceLater);

  function glanceLater() {
    if (address !== location.href) glances = 0;
    else if (glances >= GLANCE_DELAYS.length) return;
    changes.disconnect();
    timer = setTimeout(glance, GLANCE_DELAYS[glances++]);
  }

  function glance() {
    if (mayBeShop()) return onShop();
    address = location.href;
    for (const root of probedRoots()) changes.observe(root, { childList: true, characterData: true, subtree: true });
    // No observer is told when an application's outermost element is defined and gets its shadow root.
    if (isShell() && document.querySelector("body > :not(:defined):empty")) glanceLater();
  }

  addEventListener("click", (event) => event.isTrusted && (glances = 0), { capture: true, signal });
  signal.addEventListener("abort", () => {
    clearTimeout(timer);
    changes.disconnect();
  });
  glance();
}
