// The preview of a curated list: a checkbox that ticks a whole section, and the count of ticked shops on the button.
export {};

const form = /** @type {HTMLFormElement} */ (document.querySelector("form[data-list-preview]"));
const button = /** @type {HTMLElement} */ (form.querySelector("[data-follow]"));

/** @param {Element} parent */
const shopsIn = (parent) => [...parent.querySelectorAll("input")].filter((box) => box.name === "shop");

/** @param {Element} section */
const wholeOf = (section) => /** @type {HTMLInputElement} */ (section.querySelector("[data-whole-section]"));

function update() {
  for (const section of form.querySelectorAll("fieldset")) {
    const [whole, shops] = [wholeOf(section), shopsIn(section)];
    whole.checked = shops.every((box) => box.checked);
    whole.indeterminate = !whole.checked && shops.some((box) => box.checked);
  }
  const count = shopsIn(form).filter((box) => box.checked).length;
  button.textContent = `Follow this list (${count} ${count === 1 ? "shop" : "shops"})`;
}

for (const section of form.querySelectorAll("fieldset")) {
  const whole = wholeOf(section);
  whole.hidden = false;
  whole.addEventListener("change", () => shopsIn(section).forEach((box) => (box.checked = whole.checked)));
}
form.addEventListener("change", update);
addEventListener("pageshow", update);
update();
