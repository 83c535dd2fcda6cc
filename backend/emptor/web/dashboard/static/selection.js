// "Select all" for a list with checkboxes, whose buttons for the selection show only while there is one.
for (const form of [...document.forms].filter((one) => "selection" in one.dataset)) {
  const all = /** @type {HTMLInputElement} */ (form.querySelector("[data-select-all]"));
  const boxes = [...form.querySelectorAll("input")].filter((box) => box.type === "checkbox" && box !== all);
  const count = /** @type {HTMLElement} */ (form.querySelector("[data-count]"));

  const update = () => {
    const selected = boxes.filter((box) => box.checked).length;
    all.checked = selected === boxes.length;
    all.indeterminate = selected > 0 && !all.checked;
    count.textContent = `Mark ${selected} as`;
    form.querySelector("[data-for-selected]")?.toggleAttribute("hidden", !selected);
  };

  all.closest("label")?.removeAttribute("hidden");
  all.addEventListener("change", () => boxes.forEach((box) => (box.checked = all.checked)));
  form.addEventListener("change", update);
  form.addEventListener("keydown", (event) => {
    const button = event.target instanceof HTMLElement && event.target.dataset.enterPresses;
    if (event.key !== "Enter" || !button) return;
    event.preventDefault();
    document.getElementById(button)?.click();
  });
  addEventListener("pageshow", update);
  update();
}
