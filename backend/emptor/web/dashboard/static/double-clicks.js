// A double click on a button does no more than a single one.
const PATIENCE_MS = 2000;

// The browser counts clicks across pages, so this also stops a second click that lands on the next page's button.
addEventListener(
  "click",
  (event) => {
    if (event.detail < 2 || !(event.target instanceof Element)) return;
    if (!event.target.closest("button, .button, summary")) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

// Enter, pressed twice, sends a form twice as well. An upload is not covered by the service's own check.
addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.enctype !== "multipart/form-data") return;
  if (form.dataset.sent) return event.preventDefault();
  form.dataset.sent = "yes";
  setTimeout(() => delete form.dataset.sent, PATIENCE_MS);
});
