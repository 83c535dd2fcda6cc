// Notices when the page swallows the user's presses on a warning, which it can if its listeners were added before ours.
/* global firstInLine */
/* exported PRESS_TRACE, watchInput */

/** An invisible style change that lasts for two seconds after a press, even one that the page has swallowed. */
const PRESS_TRACE = `dialog { outline: none; outline-offset: 0; transition: outline-offset 0s 2s }
  dialog:active { outline-offset: 1px; transition: none }`;
const PRESS_TRACE_MS = 2500;
/** A little longer than a browser calls a page active after a press. */
const ACTIVATION_MS = 5500;

/**
 * Whether the page keeps sample events from us, or cancels them.
 * @param {HTMLElement} host
 */
function swallowsSamples(host) {
  const { take } = firstInLine;
  let heard = 0;
  firstInLine.take = (event) => {
    heard += Number(!event.defaultPrevented);
    event.stopImmediatePropagation();
  };
  const options = { cancelable: true, composed: true };
  const keys = ["Tab", "Enter"].map((key) => new KeyboardEvent("keydown", { ...options, key }));
  const samples = [new MouseEvent("click", options), ...keys];
  for (const sample of samples) host.dispatchEvent(sample);
  firstInLine.take = take;
  return heard < samples.length;
}

/**
 * @param {HTMLElement} host
 * @param {HTMLDialogElement} dialog
 */
function watchInput(host, dialog) {
  // Firefox does not style a press that the page has cancelled.
  const usesActivation = chrome.runtime.getURL("").startsWith("moz-");
  let isLost = host.isConnected && swallowsSamples(host);
  let clickedAt = -Infinity;
  let pressedAt = navigator.userActivation.isActive ? performance.now() : -Infinity;
  let keysDown = 1; // The key that brought the user here may still be down.

  return {
    /** @param {Event} event a real input event that has reached us */
    onInput({ type, defaultPrevented }) {
      if (["click", "auxclick", "contextmenu", "touchend"].includes(type)) pressedAt = clickedAt = performance.now();
      if (["keydown", "mousedown"].includes(type) && !defaultPrevented) pressedAt = performance.now();
      keysDown += { keydown: 1, keyup: -1 }[type] ?? 0;
      isLost ||= keysDown < 0 || (type === "keydown" && defaultPrevented);
    },

    isLost() {
      if (isLost || dialog.matches(":active")) return isLost;
      const now = performance.now();
      if (getComputedStyle(dialog).outlineOffset === "1px" && now - clickedAt > PRESS_TRACE_MS) return true;
      return usesActivation && navigator.userActivation.isActive && now - pressedAt > ACTIVATION_MS;
    },
  };
}
