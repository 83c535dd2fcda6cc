// After a change, the page comes back at the same scroll position. Only the distance is kept, and only until then.
const KEY = "scrolled";

const scrolled = sessionStorage.getItem(KEY);
sessionStorage.removeItem(KEY);
if (scrolled && document.getElementById("notice")) scrollTo(0, Number(scrolled));

addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || event.defaultPrevented) return;
  if (new FormData(form).get("next") === location.pathname + location.search) {
    sessionStorage.setItem(KEY, String(scrollY));
  }
});
