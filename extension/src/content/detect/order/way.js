// Tracks how the user came to this page: whether a checkout came before it, and which of its buttons was pressed.
/* global BUTTONS, isShown, askedFields, isBuyButton, isPayButton, leadsOn, isMereCart */
/* exported Journey, isBuyPress */

/**
 * @typedef {object} Way
 * @property {boolean} followsShop This tab has been at this shop.
 * @property {boolean} followsCheckout The last page was its checkout, or this document has been.
 * @property {"order" | "step"} [press] The user submitted that checkout: with its pay button, or with some other one.
 * @property {boolean} isLed The press led here: the user did not type this address.
 * @property {boolean} isInPlace The button was pressed at this very address.
 * @property {boolean} isWaiting The pressed button is still on this page.
 */

/** @param {Event} event */
function pressedButton(event) {
  const path = (event instanceof SubmitEvent ? [event.submitter] : event.composedPath()).filter(
    (each) => each instanceof Element,
  );
  const first = (/** @type {string} */ selector) => path.find((each) => each.matches(selector));
  return first(`${BUTTONS}, a`) ?? first(".btn, .button");
}

/**
 * Whether the event is a click that puts goods in the cart.
 * @param {Event} event
 */
function isBuyPress(event) {
  const button = event.type === "click" && pressedButton(event);
  return Boolean(button && isBuyButton(button));
}

/**
 * @param {Element} button
 * @param {boolean} isLink
 * @returns {Way["press"]}
 */
function pressOf(button, isLink) {
  if (isPayButton(button)) return isMereCart() ? "step" : "order";
  return !isLink && leadsOn(button) ? "step" : undefined;
}

/**
 * Whether the event submits a short form, such as a search. A form without fields does not count, since scripts
 * submit those to pass the user on to the payment.
 * @param {Event} event
 */
function isOtherSubmit({ type, target }) {
  if (type !== "submit" || !(target instanceof HTMLFormElement)) return false;
  return [1, 2, 3].includes(
    askedFields('input:not([type="submit"], [type="checkbox"], [type="radio"]), textarea', target).length,
  );
}

class Journey {
  /** @type {Way["press"]} */
  #press;
  /** @type {{button: Element, address: string} | undefined} */
  #pressedHere;
  #lastStep;
  /** Whether this document has been a checkout. */
  hasCheckout = false;

  /** @param {"shop" | "checkout" | "step" | "order" | null} lastStep What the background knows of the page before. */
  constructor(lastStep) {
    this.#lastStep = lastStep;
    if (lastStep === "order" || lastStep === "step") this.#press = lastStep;
  }

  /** @returns {Way} */
  get way() {
    const here = this.#pressedHere;
    return {
      followsShop: this.#lastStep !== null,
      followsCheckout: this.hasCheckout || (this.#lastStep !== null && this.#lastStep !== "shop"),
      press: this.#press,
      isLed: Boolean(here ?? document.referrer),
      isInPlace: here?.address === location.href,
      isWaiting: here?.address === location.href && isShown(here.button),
    };
  }

  /**
   * Return the press that the next page must know of. A new step of the checkout has yet to be submitted.
   * @param {boolean} isCheckout
   */
  pressToPassOn(isCheckout) {
    return !isCheckout || this.#pressedHere?.address === location.href ? this.#press : undefined;
  }

  forgetPress() {
    this.#press = this.#pressedHere = undefined;
  }

  /**
   * Note a click or a submit. Following a link or sending another form cancels the earlier press.
   * @param {Event} event
   * @param {(way: Way) => boolean} isPayable Whether the page is a checkout that names a sum, given the press.
   * @returns {boolean} Whether the press has changed.
   */
  note(event, isPayable) {
    const button = pressedButton(event);
    const isLink = /^(?!#|javascript:)./.test(button?.getAttribute("href") ?? "");
    const press = button && pressOf(button, isLink);
    if (button && press && isPayable({ ...this.way, press })) {
      // A pay button may open a dialog with a plain "OK".
      this.#press = this.#pressedHere?.address === location.href && this.#press === "order" ? "order" : press;
      this.#pressedHere = { button, address: location.href };
      return true;
    }
    // A pay button's own form may be sent by its script, without the button.
    const isOwnForm = event.target instanceof Node && event.target.contains(this.#pressedHere?.button ?? null);
    if (!this.#press || !(isLink || press || (isOtherSubmit(event) && !isOwnForm))) return false;
    this.forgetPress();
    return true;
  }
}
