// What the parts of the entry form share.
import { element, option } from "./dom.js";
import { pastedCells } from "./paste.js";
import { say } from "./words.js";

export const isFilled = (value) =>
  typeof value === "object" ? Object.values(value ?? {}).some(isFilled) : (value ?? "") !== "";

export const titled = ({ label, unit }) => (unit ? `${label} (${unit})` : label);

/** A box or a list of choices for one value of an entry. */
export function control(entry, field, value, set, isLong = false) {
  const blank = field.default ? `${say("blankMeans")} ${field.default}` : "";
  const written = String(value ?? "");
  let made;
  if (field.options.length) {
    // A value that is none of the choices stays on show, beside its error.
    const other = written && !field.options.some(([it]) => it === written) ? [[written, written]] : [];
    made = element("select", {}, ...[["", blank], ...field.options, ...other].map(option));
  } else {
    made = element(isLong || written.includes("\n") ? "textarea" : "input", { placeholder: blank, rows: 1 });
  }
  made.setAttribute("aria-describedby", `messages-${entry.name}`);
  return Object.assign(made, { value: written, className: field.type ?? "", oninput: () => set(made.value) });
}

/** The choice that a pasted label means, or else the text itself, which the engine may know by another name. */
export function chosen(field, text) {
  const wanted = text.trim();
  const isSame = ([value, label]) => label === wanted || (wanted !== "" && Number(value) === Number(wanted));
  return field.options.find(isSame)?.[0] ?? wanted;
}

export function onPaste(target, take) {
  target.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    take(pastedCells(text));
  });
}

/** A list takes no paste, so the browser aims one at the page. This hands it to the list that has the cursor. */
export function forwardPaste(event) {
  const focused = document.activeElement;
  if (focused instanceof HTMLSelectElement && !focused.contains(event.target)) {
    focused.dispatchEvent(new ClipboardEvent("paste", { clipboardData: event.clipboardData, cancelable: true }));
  }
}
