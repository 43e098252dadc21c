// Questions about the open building: the pack's own, and one put together from lists.
import { button, byId, element, hint, option } from "./dom.js";
import { asEntered, entries } from "./opened.js";
import { ask, show } from "./server.js";
import { offer } from "./state.js";
import { say } from "./words.js";

const mainEntries = () => offer.form.entries.filter((it) => it.group === "main");

function put(question, details, chosen) {
  for (const it of byId("questions").children) it.ariaPressed = String(it === chosen);
  byId("asked").textContent = question;
  byId("answer").replaceChildren();
  byId("asked").parentElement.scrollIntoView({ block: "nearest" });
  show(byId("answer"), ask("ui/solve", { ...asEntered(), ...details }));
}

export function showQuestions() {
  const { questions, goals, results } = offer.form;
  const asker = ({ key, ask: question, kind }) =>
    button(question, ({ target }) => put(question, { question: kind, key }, target), { ariaPressed: "false" });
  byId("questions").replaceChildren(...questions.map(asker));
  const canVary = (it) => !it.is_key && it.read !== false && (it.type === "number" || it.options.length);
  const inputs = mainEntries().flatMap((entry) =>
    entry.columns
      ? entry.columns.filter(canVary).map((it) => [`${entry.name}.${it.name}`, `${entry.label}: ${it.label}`])
      : [entry].filter(canVary).map((it) => [it.name, it.label]),
  );
  const isGiven = ([name]) => name.split(".")[0] in entries();
  refill(byId("vary"), [...inputs.filter(isGiven), ...inputs.filter((it) => !isGiven(it))]);
  refill(byId("goal"), [...goals, ["", say("typeGoal")]]);
  const tick = (it) => element("label", {}, element("input", { type: "checkbox", value: it.name }), ` ${it.label}`);
  byId("also-open").replaceChildren(...mainEntries().map(tick));
  const names = results.map((it) => `${it.name} (${it.label})`);
  byId("result-names").textContent = `${say("resultNames")} ${names.join(", ")}`;
  showRowKeys();
  showTypedGoal();
  byId("asked").textContent = say("answer");
  show(byId("answer"), null, () => byId("answer").replaceChildren(hint(say("chooseQuestion"))));
}

function refill(select, options) {
  const chosen = select.selectedOptions[0]?.value;
  select.replaceChildren(...options.map(option));
  if (options.some(([value]) => value === chosen)) select.value = chosen;
}

function showTypedGoal() {
  byId("typed-goal").hidden = byId("goal").value !== "";
  byId("until").required = byId("goal").value === "";
}

function showRowKeys() {
  const [table] = byId("vary").value.split(".");
  const keys = mainEntries().find((it) => it.name === table)?.columns?.filter((it) => it.is_key) ?? [];
  const picker = (key) => {
    const values = new Set((entries()[table] ?? []).map((row) => row[key.name]).filter(Boolean));
    const said = (value) => key.options.find(([it]) => it === value) ?? [value, value];
    const options = [["", say("anyRow")], ...[...values].map(said)];
    return element("label", {}, `${key.label} `, element("select", { name: key.dimension }, ...options.map(option)));
  };
  byId("at").replaceChildren(...keys.map(picker));
}

export function wireQuestions() {
  byId("vary").onchange = showRowKeys;
  byId("goal").onchange = showTypedGoal;
  byId("ask-value").onsubmit = (event) => {
    event.preventDefault();
    const [goal] = byId("goal").selectedOptions;
    const picked = [...byId("at").querySelectorAll("select")].filter((it) => it.value);
    put(say("ownQuestion"), {
      question: "value",
      vary: byId("vary").value,
      until: goal.value || byId("until").value,
      goal: goal.value && goal.text,
      at: Object.fromEntries(picked.map((it) => [it.name, it.value])),
    });
  };
  byId("ask-bounds").onsubmit = (event) => {
    event.preventDefault();
    const open = [...byId("also-open").querySelectorAll(":checked")].map((it) => it.value);
    put(say("alsoOpen"), { question: "bounds", open });
  };
}
