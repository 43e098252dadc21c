// A building's result in brief. A verdict is never shown without the count of its doubts.
import { element } from "./dom.js";
import { offer, state } from "./state.js";
import { say } from "./words.js";

const badge = (kind, text) => element("span", { className: `badge ${kind}` }, text);

export function verdict(score) {
  if (score.status !== "assessed") return badge(score.status, say(score.status));
  const kind = offer.form.adverse.includes(String(score.verdict)) ? "adverse" : "plain";
  return element(
    "span",
    { className: "verdict" },
    score.verdict_said && badge(kind, score.verdict_said),
    score.to_check && badge("doubt", say("toCheck", score.to_check)),
  );
}

export const inBrief = (score) =>
  element("span", { className: "verdict" }, score.headline_said && element("b", {}, score.headline_said), verdict(score));

/** The result, after what it was if that differs. */
export function movement(before, after) {
  const now = inBrief(after);
  const was = before && inBrief(before);
  const isMoved = was && was.textContent !== now.textContent;
  return element("span", { className: "verdict" }, isMoved && was, isMoved && "→", now);
}

export function changeList(changes, most = changes.length) {
  const blank = say("blankValue");
  const item = ({ label, before, after }) => element("li", {}, `${label}: ${before ?? blank} → ${after ?? blank}`);
  const rest = changes.slice(most);
  return element(
    "div",
    { className: "changes" },
    element("ul", {}, ...changes.slice(0, most).map(item)),
    rest.length &&
      element("details", {}, element("summary", {}, say("andMore", rest.length)), element("ul", {}, ...rest.map(item))),
  );
}

export const sayTime = (time) =>
  new Date(time).toLocaleString(state.lang === "ja" ? "ja-JP" : "en-GB", { dateStyle: "medium", timeStyle: "short" });

export const sayDay = (day) =>
  new Date(`${day}T00:00`).toLocaleDateString(state.lang === "ja" ? "ja-JP" : "en-GB", { dateStyle: "long" });
