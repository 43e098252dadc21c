// The panels that ask one question each: Compare, What would it take, Ledger and Rules.
import { byId, element, makeSortable, option } from "./dom.js";
import { copied, readNext } from "./reading.js";
import { ask, outdate, show, upload } from "./server.js";
import { state } from "./state.js";
import { say } from "./words.js";

let ledger;
let askedOf;
let entries = [];

export function showComparison() {
  show(byId("comparison"), ask("ui/compare", { building: state.building, against: state.against }));
}

export function showSolve(form) {
  entries = form.entries.filter((it) => it.group === "main");
  const canVary = (it) => !it.is_key && it.read !== false && (it.type === "number" || it.options.length);
  const inputs = entries.flatMap((entry) =>
    entry.columns
      ? entry.columns.filter(canVary).map((it) => [`${entry.name}.${it.name}`, `${entry.label}: ${it.label}`])
      : [entry].filter(canVary).map((it) => [it.name, it.label]),
  );
  refill(byId("vary"), inputs);
  refill(
    byId("also-open"),
    entries.map((it) => [it.name, it.label]),
  );
  byId("conditions").replaceChildren(...form.conditions.flatMap((it) => [it, `not ${it}`]).map((it) => new Option(it)));
  if (askedOf !== state.rules[0]) byId("until").value = form.conditions[0] ?? "";
  [askedOf] = state.rules;
  const names = form.results.map((it) => `${it.name} (${it.label})`);
  byId("result-names").textContent = `${say("resultNames")} ${names.join(", ")}`;
  showRowKeys();
  outdate(byId("answer"));
  byId("answer").replaceChildren();
}

function refill(select, options) {
  const chosen = select.value;
  select.replaceChildren(...options.map(option));
  if (options.some(([value]) => value === chosen)) select.value = chosen;
}

function showRowKeys() {
  const [table] = byId("vary").value.split(".");
  const keys = entries.find((it) => it.name === table)?.columns?.filter((it) => it.is_key) ?? [];
  const picker = (key) => {
    const values = new Set((state.building[table] ?? []).map((row) => row[key.name]).filter(Boolean));
    const options = [["", say("anyRow")], ...[...values].map((it) => [it, it])];
    return element("label", {}, `${key.label} `, element("select", { name: key.dimension }, ...options.map(option)));
  };
  byId("at").replaceChildren(...keys.map(picker));
}

export function showLedger() {
  if (!ledger) return;
  const against = byId("ledger-compares").checked ? state.against.map((id) => ["against", id]) : [];
  const answer = upload("ui/ledger", ledger, [...against, ...(state.asOf ? [["as_of", state.asOf]] : [])]);
  show(byId("stock"), answer, ({ html }) => {
    byId("stock").innerHTML = html;
    for (const table of byId("stock").querySelectorAll("table")) {
      if (table.tHead && table.tBodies[0].rows.length > 1) makeSortable(table);
    }
  });
}

export function showRules() {
  const [standard, ...overlays] = state.rules;
  let answer = { text: say("noOverlay") };
  if (!byId("changes-only").checked) answer = ask("ui/rules");
  else if (overlays.length) answer = ask("ui/diff", { rules: [standard], against: state.rules });
  const passage = (text) =>
    text.startsWith("#") ? element("h2", {}, text.replace(/^#+ /, "")) : element("pre", {}, text);
  show(byId("book"), answer, ({ text }) => {
    byId("book").replaceChildren(...text.split(/\n\n+|(?<=^#.*)\n/m).map(passage));
    filterRules();
  });
}

function filterRules() {
  const wanted = byId("search").value.trim().toLowerCase();
  for (const passage of byId("book").children) passage.hidden = !passage.textContent.toLowerCase().includes(wanted);
}

export function wirePanels() {
  const questions = {
    value: () => ({
      vary: byId("vary").value,
      until: byId("until").value,
      at: Object.fromEntries(
        [...byId("at").querySelectorAll("select")].filter((it) => it.value).map((it) => [it.name, it.value]),
      ),
    }),
    bounds: () => ({ open: [...byId("also-open").selectedOptions].map((it) => it.value) }),
    sensitivity: () => ({}),
  };
  for (const [question, details] of Object.entries(questions)) {
    byId(`ask-${question}`).onsubmit = (event) => {
      event.preventDefault();
      show(byId("answer"), ask("ui/solve", { building: state.building, question, ...details() }));
    };
  }
  byId("vary").onchange = showRowKeys;

  const take = async ([file]) => {
    if (!file) return;
    ledger = await copied(file);
    readNext(ledger);
    byId("ledger-file").value = "";
    showLedger();
  };
  byId("ledger-file").onchange = ({ target }) => take(target.files);
  byId("ledger-panel").ondragover = (event) => event.preventDefault();
  byId("ledger-panel").ondrop = (event) => {
    event.preventDefault();
    take(event.dataTransfer.files);
  };
  byId("ledger-compares").onchange = showLedger;

  byId("search").oninput = filterRules;
  byId("changes-only").onchange = showRules;
}
