// Requests, and showing their answers.
import { element } from "./dom.js";
import { state } from "./state.js";
import { say } from "./words.js";

class Refusal extends Error {
  constructor(problems) {
    const place = (it) =>
      it.file && it.file !== "<data>" ? [it.file, it.cell ?? it.line].filter(Boolean).join(":") : "";
    super(problems.map((it) => [place(it), it.field, it.message].filter(Boolean).join(": ")).join("\n"));
  }
}

export async function request(path, options, query = []) {
  const address = `${path}?${new URLSearchParams([["lang", state.lang], ...query])}`;
  const response = await fetch(address, options).catch(() => null);
  if (response?.ok) return response;
  const refused = await response?.json().catch(() => null);
  throw new Refusal(refused?.problems ?? [{ message: say("offline") }]);
}

/** Sends the chosen rules and day, and whatever else is given. */
export function post(path, more = {}) {
  const body = JSON.stringify({ rules: state.rules, as_of: state.asOf || null, ...more });
  return request(path, { method: "POST", headers: { "Content-Type": "application/json" }, body });
}

export const ask = async (path, more) => (await post(path, more)).json();

let mapping = [];

/** Every file from now on is read with this mapping of headings, or with none. */
export async function useMapping(file) {
  const bytes = file ? new Uint8Array(await file.arrayBuffer()) : [];
  const content = btoa(Array.from(bytes, (it) => String.fromCharCode(it)).join(""));
  mapping = file ? Object.entries({ mapping: content, mapping_name: file.name }) : [];
}

export async function upload(path, file, query = []) {
  const rules = state.rules.map((id) => ["rules", id]);
  const settings = [["name", file.name], ...rules, ...mapping, ...query];
  return (await request(path, { method: "POST", body: file }, settings)).json();
}

const latest = new WeakMap();

/** Marks what a panel shows as out of date, and drops any answer that is on its way. */
export function outdate(panel) {
  panel.ariaBusy = "true";
  latest.set(panel, {});
  return latest.get(panel);
}

/** Shows an answer in a panel, unless a newer one was asked for meanwhile. An error replaces the old figures. */
export async function show(panel, answer, draw = ({ html }) => (panel.innerHTML = html)) {
  const turn = outdate(panel);
  if (!panel.hasChildNodes()) panel.append(say("working"));
  const [outcome] = await Promise.allSettled([answer]);
  if (latest.get(panel) !== turn) return;
  panel.ariaBusy = "false";
  if (outcome.status === "fulfilled") draw(outcome.value);
  else panel.replaceChildren(element("p", { className: "error" }, outcome.reason.message));
}
