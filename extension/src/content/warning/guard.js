// Notices what a page does to hide a warning or to disable its buttons.
/* global firstInLine, shadowOf, watchInput */
/* exported guardWarning */

const WARNING_CHECK_MS = 500;

/**
 * @typedef {object} Guarded
 * @property {HTMLElement} host
 * @property {ShadowRoot} root
 * @property {HTMLDialogElement} dialog
 * @property {() => void} repair puts the warning on top again; too many repairs are a defeat
 * @property {() => void} defeat
 */

/**
 * A popover lies above the warning without taking clicks, so no hit test finds it.
 * @param {Document | ShadowRoot} scope
 * @param {Element} host
 * @returns {boolean} whether there was one
 */
function closePopovers(scope, host) {
  let found = false;
  for (const part of scope.querySelectorAll("*")) {
    if (part === host) continue;
    const inner = shadowOf(part);
    if (inner && closePopovers(inner, host)) found = true;
  }
  for (const popover of scope.querySelectorAll(":popover-open")) {
    if (popover === host) continue;
    // A form's fields can take the names of its methods.
    HTMLElement.prototype.hidePopover.call(popover);
    found = true;
  }
  return found;
}

/** @returns {boolean} whether the page had taken the screen or the pointer */
function releaseScreen() {
  const { fullscreenElement, pointerLockElement } = document;
  if (fullscreenElement) document.exitFullscreen().catch(() => {});
  if (pointerLockElement) document.exitPointerLock();
  return Boolean(fullscreenElement ?? pointerLockElement);
}

/** Whether the root element is faded, filtered or clipped. No other element's effects reach the top layer. */
function isRootObscured() {
  const { opacity, filter, clipPath, maskImage } = getComputedStyle(document.documentElement);
  return Number(opacity) < 1 || [filter, clipPath, maskImage].some((effect) => effect !== "none");
}

/**
 * @param {Guarded} guarded
 * @param {AbortSignal} signal
 * @returns {(event: Event) => void} to be called with each real input event that reaches us
 */
function guardWarning({ host, root, dialog, repair, defeat }, signal) {
  const input = firstInLine.isSure ? null : watchInput(host, dialog);
  const check = () => {
    if (!chrome.runtime?.id) return repair();
    if (document.hidden || !innerHeight) return;
    if (input?.isLost()) return defeat();
    const faults = [
      closePopovers(document, host),
      releaseScreen(),
      !dialog.open || document.elementFromPoint(innerWidth / 2, innerHeight / 2) !== host,
      document.hasFocus() && !root.activeElement && !dialog.matches(":active"),
      Math.abs(host.currentCSSZoom - 1) > 0.1,
      document.documentElement && isRootObscured(),
      // Its pictures lie above the top layer, and need take no clicks.
      document.querySelector(":is(:root:active-view-transition)"),
    ];
    if (faults.some(Boolean)) repair();
  };
  const timer = setInterval(check, WARNING_CHECK_MS);
  signal.addEventListener("abort", () => clearInterval(timer));
  releaseScreen();
  if (input?.isLost()) defeat();

  // Escape is no answer to a warning.
  dialog.setAttribute("closedby", "none");
  dialog.addEventListener("cancel", (event) => event.preventDefault(), { signal });

  return (event) => input?.onInput(event);
}
