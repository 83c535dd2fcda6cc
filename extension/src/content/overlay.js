// Manages the one <emptor-card> element. It is in the page only while it shows something, and the page cannot read it.
/* global addSheet, cardLift, closedHost, element, firstInLine, guardWarning, keepingFocus, pageModal */
/* global PRESS_TRACE, takeInput */
/* exported Overlay */

/** A page that removes or covers the element this often in a row is fighting it, not merely redrawing itself. */
const OVERLAY_REPAIRS = 5;
const OVERLAY_CALM_MS = 10_000;

/**
 * A page can guess at text in a closed shadow root with `window.find`, but not at inert text. That is also lost to
 * screen readers, so the style sheet speaks it again from the attribute.
 * @param {Element} parent
 */
function hideTextFromPage(parent) {
  for (const child of [...parent.childNodes]) {
    if (child instanceof Element) hideTextFromPage(child);
    else
      child.replaceWith(
        element("span", { "data-spoken": child.textContent }, element("span", { inert: true }, child.textContent)),
      );
  }
}

class Overlay {
  #host;
  #root;
  #frame = element("div", { class: "theme", lang: chrome.i18n.getMessage("language") });
  #setPosition;
  #onDefeat;
  /** @type {AbortController | null} Ends the watch over what is shown now. */
  #watch = null;
  /** @type {Element | null} A modal dialog of the page, outside which the card would be dead. */
  #modal = null;
  #lift = 0;
  #repairs = 0;
  #repairedAt = 0;

  /**
   * @param {string} css
   * @param {() => void} onDefeat called when the page keeps removing or covering a warning
   */
  constructor(css, onDefeat) {
    ({ host: this.#host, root: this.#root } = closedHost("emptor-card"));
    addSheet(this.#root, css + PRESS_TRACE);
    this.#setPosition = addSheet(this.#root, "");
    this.#root.append(this.#frame);
    this.#onDefeat = onDefeat;
  }

  /** @param {HTMLElement} content a dialog is shown over the whole page, anything else in the corner */
  show(content) {
    hideTextFromPage(content);
    keepingFocus(this.#root, () => {
      // The element is taken out and put back, so that a change of size does not count as a layout shift.
      this.hide();
      this.#frame.replaceChildren(content);
      this.#mount();
    });
    // A long panel is drawn from its top again, and the part that the user has just opened must stay in view.
    this.#root.activeElement?.closest(".panel > *")?.scrollIntoView({ block: "nearest" });
    this.#watch = new AbortController();
    const { signal } = this.#watch;
    const dialog = this.#dialog;
    this.#guard(signal);
    if (dialog) firstInLine.join();
    else firstInLine.relax();
    const parts = { host: this.#host, root: this.#root, repair: () => this.#repair(), defeat: this.#onDefeat };
    const onInput = dialog && guardWarning({ ...parts, dialog }, signal);
    if (!dialog) this.#keepClear(signal);
    takeInput(this.#root, onInput);
  }

  hide() {
    firstInLine.take = null;
    this.#watch?.abort();
    this.#dialog?.close();
    this.#host.remove();
  }

  get #dialog() {
    return this.#frame.querySelector("dialog");
  }

  /** A warning cannot wait for the body. The card goes into it, since React rejects an element beside the body. */
  get #parent() {
    return (this.#dialog ? null : (this.#modal ?? document.body)) ?? document.documentElement;
  }

  #mount() {
    if (!this.#modal?.matches(":modal")) this.#modal = document.querySelector("dialog:modal");
    if (!this.#parent) return;
    // A page that redraws itself from its own markup makes an empty copy of the element.
    for (const copy of document.querySelectorAll("emptor-card")) if (copy !== this.#host) copy.remove();
    for (const name of this.#host.getAttributeNames()) this.#host.removeAttribute(name);
    // The top layer is above every z-index, and beyond the transforms and filters of the page's elements.
    this.#host.popover = "manual";
    this.#dialog?.close();
    this.#parent.append(this.#host);
    if (!this.#host.isConnected) return;
    this.#host.showPopover();
    this.#dialog?.showModal();
    this.#position();
  }

  #position() {
    const zoom = `zoom: ${1 / (this.#parent.currentCSSZoom || 1)} !important`;
    const place = this.#dialog ? "inset: 0 !important" : `translate: 0 ${-this.#lift}px !important`;
    this.#setPosition(`:host { ${zoom}; ${place} } .theme { --lift: ${this.#lift}px }`);
  }

  #repair() {
    // The extension was updated or removed, and these scripts are left over.
    if (!chrome.runtime?.id) return this.hide();
    const now = performance.now();
    this.#repairs = now - this.#repairedAt < OVERLAY_CALM_MS ? this.#repairs + 1 : 1;
    this.#repairedAt = now;
    if (this.#repairs <= OVERLAY_REPAIRS) return keepingFocus(this.#root, () => this.#mount());
    if (this.#dialog) this.#onDefeat();
    else this.hide();
  }

  /** @param {AbortSignal} signal */
  #guard(signal) {
    const observer = new MutationObserver(() => {
      // Pages mark everything else as hidden or inert while a dialog of theirs is open, which the card may be.
      const tampered = this.#dialog && this.#host.getAttributeNames().join() !== "popover";
      if (!this.#host.isConnected || this.#host.parentNode !== this.#parent || tampered) this.#repair();
      if (!signal.aborted) observe();
    });
    const observe = () => {
      observer.disconnect();
      for (const node of [document, document.documentElement, this.#parent, this.#modal?.parentNode]) {
        if (node) observer.observe(node, { childList: true });
      }
      observer.observe(this.#host, { attributes: true });
    };
    observe();
    signal.addEventListener("abort", () => observer.disconnect());
  }

  #followModal() {
    const modal = pageModal();
    if (modal === this.#modal) return;
    this.#modal = modal;
    keepingFocus(this.#root, () => this.#mount());
  }

  /** @param {AbortSignal} signal */
  #keepClear(signal) {
    const place = () => {
      if (signal.aborted) return;
      // A dialog in a shadow root opens and closes unobserved.
      this.#followModal();
      // The card never moves while the user reads it or points at it.
      if (this.#frame.matches(":hover, :has(.panel)")) return;
      this.#lift = cardLift(this.#host);
      this.#position();
    };
    const dialogs = new MutationObserver(() => this.#followModal());
    dialogs.observe(document, { attributeFilter: ["open"], subtree: true });
    signal.addEventListener("abort", () => dialogs.disconnect());
    let pending = 0;
    const soon = () => {
      clearTimeout(pending);
      pending = setTimeout(place, 300);
    };
    // Chat buttons and cookie bars come late, and go with a click.
    for (const delay of [1000, 3000, 8000]) setTimeout(place, delay);
    for (const type of ["resize", "scroll", "click", "focusin", "keyup"]) {
      addEventListener(type, soon, { capture: type !== "scroll", passive: true, signal });
    }
    requestAnimationFrame(place);
  }
}
