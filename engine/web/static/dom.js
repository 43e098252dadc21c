import { say } from "./words.js";

export const byId = (id) => document.getElementById(id);

/** An element. Strings among the children become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

export const option = ([value, label]) => new Option(label, value);

export const button = (text, onclick, more = {}) => element("button", { type: "button", onclick, ...more }, text);

export const hint = (text) => element("p", { className: "hint" }, text);

/** A table of `rows`, each a list of what its cells hold. */
export function table(headings, rows) {
  const line = (tag, cells) => element("tr", {}, ...cells.map((it) => element(tag, {}, ...[it].flat())));
  const body = element("tbody", {}, ...rows.map((cells) => line("td", cells)));
  return element("table", { className: "listed" }, element("thead", {}, line("th", headings)), body);
}

function announce(className, lines) {
  const close = button("×", () => notify(), { className: "close", ariaLabel: say("close") });
  const said = lines.filter(Boolean).map((line) => element("p", {}, line));
  Object.assign(byId("notice"), { className }).replaceChildren(...(said.length ? [close, ...said] : []));
}

/** Something that went wrong, or that needs a look. With no lines, it clears the notice. */
export const notify = (...lines) => announce("", lines);

export const confirmDone = (...lines) => announce("done", lines);

/** A handler that says what went wrong, and that a second click does not start again. */
export const reporting = (act) => async (event) => {
  const control = event?.currentTarget;
  if (control?.ariaBusy === "true") return;
  notify();
  control?.setAttribute("aria-busy", "true");
  try {
    await act(control);
  } catch (error) {
    notify(error.message);
  } finally {
    control?.removeAttribute("aria-busy");
  }
};

/** Hands over a file that is chosen in `input` or dropped on `area`: a copy, as one saved over cannot be sent again. */
export function onFile(input, area, take) {
  const taken = (file) => file && reporting(async () => take(new File([await file.arrayBuffer()], file.name)))();
  input.onchange = async () => {
    const [file] = input.files;
    await taken(file);
    if (input.files[0] === file) input.value = "";
  };
  area?.addEventListener("drop", (event) => taken(event.dataTransfer.files[0]));
}

export const fromBase64 = (text) => new Blob([Uint8Array.from(atob(text), (it) => it.charCodeAt(0))]);

export function toBase64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function download(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Lets the heading of each column of a table sort its rows. */
export function makeSortable(table) {
  const order = new Intl.Collator("ja", { numeric: true });
  const compare = (a, b) => (a && b && Number.isFinite(a - b) ? a - b : order.compare(a, b));
  const headings = [...table.tHead.rows[0].cells];
  headings.forEach((heading, at) => {
    const onclick = () => {
      const way = heading.ariaSort === "ascending" ? -1 : 1;
      for (const other of headings) other.ariaSort = null;
      heading.ariaSort = way > 0 ? "ascending" : "descending";
      const [body] = table.tBodies;
      body.append(...[...body.rows].sort((a, b) => way * compare(a.cells[at].textContent, b.cells[at].textContent)));
    };
    if (heading.textContent) heading.replaceChildren(element("button", { onclick }, heading.textContent));
  });
}
