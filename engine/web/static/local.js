// A local rule made on screen: new numbers with their source, what they do to the buildings, and the overlay.
import { button, byId, confirmDone, download, element, hint, option, reporting, table } from "./dom.js";
import { address } from "./routes.js";
import { inBrief, sayDay } from "./scores.js";
import { REGISTER, ask, send, show } from "./server.js";
import { offer, state } from "./state.js";
import { say } from "./words.js";

let rules = [];
/** The new values, by the keys of the numbers. They belong to the rules and day in `madeOn`. */
let numbers = {};
let madeOn;

export async function showLocal() {
  ({ rules } = await ask("ui/local/numbers"));
  const basis = JSON.stringify([state.rules, state.asOf]);
  if (madeOn !== basis) [numbers, madeOn] = [{}, basis];
  const chosen = byId("local-rule").value;
  byId("local-rule").replaceChildren(...rules.map((it) => option([it.name, it.title])));
  if (rules.some((it) => it.name === chosen)) byId("local-rule").value = chosen;
  showNumbers();
  showChanges();
}

function showNumbers() {
  const rule = rules.find((it) => it.name === byId("local-rule").value);
  if (!rule) return byId("local-numbers").replaceChildren(hint(say("nothingToAdjust")));
  const line = ({ key, when, value }) => {
    const input = element("input", { value: numbers[key] ?? "", size: 8, ariaLabel: `${say("newValue")}: ${when}` });
    input.oninput = () => (input.value.trim() ? (numbers[key] = input.value) : delete numbers[key]);
    return [when, `${value} ${rule.unit}`, input];
  };
  const listed = table([say("appliesTo"), say("presentValue"), say("newValue")], rule.numbers.map(line));
  byId("local-numbers").replaceChildren(listed, hint(rule.source));
}

/** Any edit withdraws the effect on show, and the download with it. */
function showChanges() {
  const changes = rules.flatMap((rule) =>
    rule.numbers
      .filter(({ key }) => key in numbers)
      .map(({ key, when, value }) => `${rule.title}${rule.numbers.length > 1 ? ` (${when})` : ""}: ${value} → ${numbers[key]}`),
  );
  byId("local-changes").replaceChildren(...changes.map((it) => element("li", {}, it)));
  Object.assign(byId("local-try"), { disabled: !changes.length, className: "primary" });
  show(byId("flips"), null, () => byId("flips").replaceChildren(hint(say("localEffectText"))));
}

function described({ assessed, unassessed, flipped, moved, buildings }, rule) {
  const line = ({ id, score, score_before: before }) => {
    const name = `${id} ${before.name ?? ""}`.trim() || say("nameless");
    const flag = before.verdict !== score.verdict && element("p", { className: "error" }, say("flips"));
    return [[element("a", { href: address("building", id) }, name), flag], inBrief(before), inBrief(score)];
  };
  const save = async () => {
    download(await (await send("ui/local/overlay", rule)).blob(), `${rule.document}.zip`);
    confirmDone(say("overlaySaved"));
  };
  return [
    element("p", { className: "strong" }, say("flipped", assessed, flipped, moved - flipped)),
    hint(say("flipsAsOf", sayDay(rule.effective))),
    unassessed && element("p", { className: "warning" }, say("unassessed", unassessed)),
    button(say("saveOverlay"), reporting(save), { className: "primary", id: "save-overlay" }),
    buildings.length && table([say("building"), say("before"), say("after")], buildings.map(line)),
    moved > buildings.length && hint(say("andMore", moved - buildings.length)),
  ].filter(Boolean);
}

export function wireLocal() {
  byId("local-rule").onchange = showNumbers;
  byId("local-form").oninput = showChanges;
  byId("local-form").onsubmit = (event) => {
    event.preventDefault();
    const cited = ["document", "clause", "effective"].map((it) => [it, byId(`local-${it}`).value]);
    const rule = { rules: state.rules, numbers: { ...numbers }, ...Object.fromEntries(cited) };
    const sent = offer.hasRegister ? send(`${REGISTER}/flips`, rule) : send("ui/local/try", { ...rule, building: state.building });
    byId("flips").replaceChildren();
    show(byId("flips"), sent.then((it) => it.json()), (found) => {
      byId("local-try").className = "";
      byId("flips").replaceChildren(...described(found, rule));
      byId("flips").parentElement.scrollIntoView({ block: "nearest" });
    });
  };
}
