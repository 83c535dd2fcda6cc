// Sends the chosen mail to the service in pieces, so that a mailbox of any size is read with progress and never saved.
const PIECE_BYTES = 2 ** 20;
const LARGE_FILE_BYTES = 2 ** 23;

const region = /** @type {HTMLElement} */ (document.querySelector("[data-mail-upload]"));
const reading = /** @type {HTMLElement} */ (region.querySelector(".reading"));
const bar = /** @type {HTMLProgressElement} */ (region.querySelector("progress"));
const said = /** @type {HTMLElement} */ (region.querySelector("[role=status]"));
const problem = /** @type {HTMLElement} */ (region.querySelector("[role=alert]"));
const inputs = [...region.querySelectorAll("input")];

/**
 * Posts to the service and returns its answer. A refusal is thrown with the service's own sentence.
 * @param {string} address
 * @param {Record<string, string>} [query]
 * @param {Blob} [body]
 */
async function post(address, query = {}, body) {
  const options = { method: "POST", body, headers: { "Content-Type": "application/octet-stream" } };
  const reply = await fetch(`${address}?${new URLSearchParams(query)}`, options).catch(() => null);
  const answer = await reply?.json().catch(() => null);
  if (reply?.ok && answer) return answer;
  throw new Error(answer?.error ?? "A file could not be read, or Emptor has stopped. Reload the page and try again.");
}

/** @param {File[]} files */
function nameOf(files) {
  const [folder] = files[0].webkitRelativePath.split("/");
  return folder || (files.length === 1 ? files[0].name : `${files.length} files`);
}

/**
 * Sends the files, and returns the address of the import's first step.
 * @param {File[]} files
 */
async function send(files) {
  const { address } = await post(region.dataset.mailUpload ?? "", { name: nameOf(files) });
  bar.max = files.reduce((bytes, file) => bytes + file.size, 0) || 1;
  let sent = 0;
  for (const file of files) {
    const path = file.webkitRelativePath || file.name;
    for (let offset = 0, more = true; more && offset < file.size; offset += PIECE_BYTES) {
      const answer = await post(address, { path, offset: String(offset) }, file.slice(offset, offset + PIECE_BYTES));
      more = answer.more;
      bar.value = sent + Math.min(offset + PIECE_BYTES, file.size);
      said.textContent = `Mails read: ${answer.mails.toLocaleString("en")}. Keep this page open.`;
    }
    sent += file.size;
  }
  return (await post(`${address}/end`)).address;
}

/** @param {File[]} files */
async function importMail(files) {
  if (!files.length || !reading.hidden) return;
  problem.textContent = "";
  bar.value = 0;
  reading.hidden = false;
  reading.scrollIntoView({ block: "nearest" });
  try {
    location.assign(await send(files));
  } catch (error) {
    problem.textContent = /** @type {Error} */ (error).message;
  }
  reading.hidden = true;
  for (const input of inputs) input.value = "";
}

region.hidden = false;
for (const input of inputs) input.addEventListener("change", () => importMail([...(input.files ?? [])]));

// A large mbox that was chosen as a purchase history goes the same way, since that form's limit would refuse it.
const historyInput = /** @type {HTMLInputElement} */ (document.querySelector('input[name="file"]'));
historyInput.form?.addEventListener("submit", async (event) => {
  const [file] = historyInput.files ?? [];
  if (!file || file.size < LARGE_FILE_BYTES) return;
  event.preventDefault();
  if ((await file.slice(0, 5).text()) === "From ") await importMail([file]);
  else historyInput.form?.submit();
});
