// Building blocks for the card and the pages. A classic script, since content scripts cannot import.
/* exported element, icon, button, buttonActions, keepingFocus */

const ICON_PATHS = {
  trusted: "M12 3l7.5 2.7v5.6c0 4.6-3 8-7.5 9.7-4.5-1.7-7.5-5.1-7.5-9.7V5.7zM8.7 12l2.4 2.4 4.3-4.6",
  recommended: "M12 3.5l2.6 5.5 6 .8-4.4 4.2 1.1 6-5.3-2.9L6.7 20l1.1-6-4.4-4.2 6-.8z",
  known: "M3.5 10l1.7-5.5h13.6l1.7 5.5zM5.5 10v9.5h13V10M10 19.5v-5h4v5",
  unknown: "M12 3a9 9 0 100 18 9 9 0 000-18zM9.5 9.6a2.5 2.5 0 114 2c-.9.6-1.5 1-1.5 1.9M12 16.7v.1",
  caution: "M12 4l9.5 16h-19zM12 10.5v4M12 17.2v.1",
  avoid: "M8.3 3h7.4L21 8.3v7.4L15.7 21H8.3L3 15.7V8.3zM9.2 9.2l5.6 5.6M14.8 9.2l-5.6 5.6",
  bag: "M5.5 8h13l1 12h-15zM9 11V7a3 3 0 016 0v4",
  close: "M7 7l10 10M17 7L7 17",
  up: "M7 14.5l5-5 5 5",
  down: "M7 9.5l5 5 5-5",
};

/**
 * Strings become text, never markup. An attribute or child that is false, null or undefined is left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | boolean | null | undefined>} [attributes]
 * @param {...(Node | string | false | null | undefined)} children
 */
function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === true || typeof value === "string") made.setAttribute(name, value === true ? "" : value);
  }
  for (const child of children) if (child) made.append(child);
  return made;
}

/** @param {keyof typeof ICON_PATHS} name */
function icon(name) {
  const namespace = "http://www.w3.org/2000/svg";
  const image = document.createElementNS(namespace, "svg");
  const attributes = {
    class: "icon",
    viewBox: "0 0 24 24",
    fill: "none",
    stroke: "currentColor",
    "stroke-width": "1.9",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "aria-hidden": "true",
  };
  for (const [attribute, value] of Object.entries(attributes)) image.setAttribute(attribute, value);
  image.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", ICON_PATHS[name]);
  return image;
}

/** @type {WeakMap<Element, () => unknown>} Each button's action, for the overlay, which takes clicks itself. */
const buttonActions = new WeakMap();

/**
 * A button that only the user can press: a click made by a script is ignored, and so is a double click's second.
 * @param {Parameters<typeof element>[1]} attributes
 * @param {() => unknown} act
 * @param {...(Node | string | false)} children
 */
function button(attributes, act, ...children) {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", (event) => event.isTrusted && event.detail <= 1 && act());
  buttonActions.set(made, act);
  return made;
}

/**
 * Redraw, then give the focus back to the control with the same data-key, so that the keyboard keeps its place.
 * @param {Document | ShadowRoot} root
 * @param {() => void} redraw
 */
function keepingFocus(root, redraw) {
  const key = root.activeElement?.getAttribute("data-key");
  redraw();
  const successor = key ? root.querySelector(`[data-key="${CSS.escape(key)}"]`) : null;
  if (successor instanceof HTMLElement) successor.focus({ preventScroll: true });
}
