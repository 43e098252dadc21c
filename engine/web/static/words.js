// The workbench's own words. Labels, help and errors come from the packs.
import { state } from "./state.js";
import en from "./words-en.js";
import ja from "./words-ja.js";

export const say = (key, ...values) => (state.lang === "ja" ? ja : en)[key].replace(/\{(\d)\}/g, (_, at) => values[at]);
