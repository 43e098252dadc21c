// Entries and buildings by the names that people know them by.
import { offer } from "./state.js";
import { say } from "./words.js";

/** `cores[2].strength` as its entry, its row from 1, and its column. */
export function splitField(field) {
  const [, name, row, column] = /^([^.[]*)(?:\[(\d+)\])?(?:\.(.*))?/.exec(field ?? "");
  return { name, row, column };
}

export const entryNamed = (name) => offer.form?.entries.find((it) => it.name === name);

export function labelOf(field) {
  const { name, row, column } = splitField(field);
  const entry = entryNamed(name);
  if (!entry) return ["id", "name"].includes(name) ? say(name) : (field ?? "");
  const place = row && (entry.places?.[row - 1] ?? `No.${row}`);
  return [entry.label, place, entry.columns?.find((it) => it.name === column)?.label].filter(Boolean).join(" ");
}

export const nameOf = (building) =>
  building.name || (offer.form?.name_from ?? []).map((it) => building[it] ?? "").join(" ").trim();
