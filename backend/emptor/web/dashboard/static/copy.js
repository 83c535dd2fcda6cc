// A button with data-copy puts that text on the clipboard.
const SHOWN_MS = 2000;

for (const button of document.querySelectorAll("button")) {
  const { copy } = button.dataset;
  const label = button.firstChild;
  if (!copy || !label || !navigator.clipboard) continue;
  const usual = label.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    label.textContent = await navigator.clipboard.writeText(copy).then(
      () => "Copied",
      () => "Not copied",
    );
    setTimeout(() => (label.textContent = usual), SHOWN_MS);
  });
}
