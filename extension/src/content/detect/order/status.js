// Signs that an order went through, failed, or is still being worked on.
/* global wording, states, ADDRESS_WORDS, plainText, isShown, firstShown, selectAll, markupName, addressText */
/* global platformValue */
/* exported thankfulHeadings, hasSuccessMarkup, deniesOrder, showsError, isBusy */

const HEADINGS = 'h1, h2, h3, [role="heading"], [role="alert"], [role="status"], .alert-success';
const ERRORS = `.alert-danger, .alert-error, .woocommerce-error, .messageStackError, .flash.error, .message.error,
  [class*="error-message" i], [class*="message-error" i], [class*="--error"], [class*="payment-error" i],
  [class*="failed" i], [class*="failure" i], [class*="declined" i], a[href*="retry" i]`;
const SPINNERS = '[aria-busy="true"], [class*="spinner" i], [class*="skeleton" i], progress:not([value])';

/** Find the headings that give thanks for an order or are named like a confirmation. This does not lay the page out. */
function thankfulHeadings() {
  return selectAll(HEADINGS)
    .slice(0, 40)
    .filter((heading) => {
      const words = plainText(heading.textContent);
      return words.length <= 200 && (wording("thanksHeading").test(words) || states([words], "thanks"));
    });
}

/** Whether the page, or the part of it with a heading, is named for a finished order. */
function hasSuccessMarkup() {
  return selectAll(':is([class*="order" i], [class*="checkout" i], [id]):has(h1, h2)').some(
    (each) => /(?:checkout|order)-*(?:success|received|thank|placed)/.test(markupName(each)) && isShown(each),
  );
}

/**
 * Whether the page says that there is no new order here: it failed, or the page is shown again.
 * @param {Platform[]} platforms
 * @param {string[]} lines
 * @param {string} status The status in its markup.
 */
function deniesOrder(platforms, lines, status) {
  return (
    platforms.some(({ failure }) => failure && firstShown(failure)) ||
    platforms.some(({ repeat }) => repeat && platformValue([repeat])) ||
    ADDRESS_WORDS.failure.test(addressText()) ||
    /Cancell?ed|Problem|Returned|Delivered|InTransit|PickupAvailable/.test(status) ||
    states(lines, "failure")
  );
}

/** Whether the page shows a message that is styled as an error, in whatever words. */
function showsError() {
  return selectAll(ERRORS).some((each) => isShown(each) && plainText(each.textContent));
}

function isBusy() {
  // A spinner at rest is often only made transparent.
  return selectAll(SPINNERS).some((each) => each.checkVisibility({ visibilityProperty: true, opacityProperty: true }));
}
