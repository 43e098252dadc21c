// Bringing buildings into the register: a file after a preview, or what the browser had kept.
import { addBuilding } from "./actions.js";
import { byId, confirmDone, element, hint, onFile, reporting, table } from "./dom.js";
import { nameOf } from "./labels.js";
import { readNext } from "./reading.js";
import { go } from "./routes.js";
import { changeList, movement } from "./scores.js";
import { REGISTER, outdate, sayProblem, show, upload } from "./server.js";
import { keep, state } from "./state.js";
import { say } from "./words.js";

const MOST_LISTED = 200;
const MOST_DETAILS = 5;
const EFFECTS = ["added", "changed", "reinstated", "unchanged"];
let file;
let confirm;

const sendFile = (more) => upload(`${REGISTER}/import`, file, { id_from_name: byId("id-from-name").checked, ...more });

function preview(warning) {
  byId("apply").disabled = true;
  byId("preview").replaceChildren();
  const answer = sendFile().catch((error) => {
    // The server's advice names an option of the command, which here is a box to tick.
    if (error.problems?.some((it) => it.code === "no-id")) error.message = say("noIds");
    throw error;
  });
  show(byId("preview"), answer, (planned) => {
    ({ confirm } = planned);
    byId("apply").disabled = planned.unchanged === planned.buildings.length;
    byId("preview").replaceChildren(...[warning && element("p", { className: "error" }, warning), ...described(planned)].filter(Boolean));
  });
}

const counts = (planned, kinds) => kinds.filter((it) => planned[it]).map((it) => say("withCount", say(it), planned[it]));

function described(planned) {
  const urgency = (it) => (it.reverts_to ? 0 : it.effect !== "added" ? 1 : it.problems.length ? 2 : 3);
  const telling = planned.buildings.filter((it) => it.effect !== "unchanged").sort((a, b) => urgency(a) - urgency(b));
  const lacking = counts(planned, ["unfinished", "bad"]);
  const notes = planned.notes.map((it) => element("li", {}, sayProblem(it)));
  const headings = [say("id"), say("name"), say("effect"), say("result")];
  return [
    element("p", { className: "strong" }, counts(planned, EFFECTS).join(say("comma"))),
    hint(say(telling.length ? "previewText" : "nothingToImport")),
    lacking.length && element("p", { className: "warning" }, say("keptUnfinished", lacking.join(say("comma")))),
    notes.length && element("ul", { className: "warning" }, ...notes),
    telling.length && table(headings, telling.slice(0, MOST_LISTED).map(line)),
    telling.length > MOST_LISTED && hint(say("andMore", telling.length - MOST_LISTED)),
  ];
}

function line({ id, effect, score, score_before: before, changes, problems, reverts_to: earlier }) {
  const faults = problems.slice(0, MOST_DETAILS).map((it) => element("li", {}, sayProblem(it)));
  const details = [
    say(effect),
    earlier && element("p", { className: "error" }, say("reverts", earlier)),
    changes.length && changeList(changes, MOST_DETAILS),
    faults.length && element("ul", { className: "changes warning" }, ...faults),
  ];
  return [id, score.name, details, movement(before, score)];
}

async function apply() {
  byId("apply").disabled = true;
  outdate(byId("preview"));
  try {
    const done = await sendFile({ confirm });
    byId("importing").close();
    go("list", null, () => confirmDone(say("imported", counts(done, EFFECTS).join(say("comma")))));
  } catch (error) {
    preview(error.message);
  }
}

/** The browser's own buildings that hold typed work, as their keys in the state. */
const keptWork = () =>
  [
    ["building", "isEdited"],
    ["previous", "hasPreviousEdits"],
  ].filter(([key, flag]) => state[flag] && Object.keys(state[key] ?? {}).length);

const keptName = (key) => nameOf(state[key]) || state[key].id || say("nameless");

export function offerKept() {
  const names = keptWork().map(([key]) => keptName(key));
  byId("kept").hidden = state.isKeptDismissed || !names.length;
  byId("kept-names").textContent = say("keptOffer", names.join(say("comma")));
}

async function importKept() {
  for (const [key, flag] of keptWork()) {
    if (!(await addBuilding(state[key], { text: keptName(key), rules: state.buildingRules ?? state.rules }))) break;
    state[flag] = false;
    keep();
  }
  go("list");
}

export function wireImporting() {
  onFile(byId("import-file"), byId("list-panel"), (chosen) => {
    readNext((file = chosen));
    byId("import-title").textContent = say("importOf", file.name);
    byId("id-from-name").checked = false;
    byId("importing").showModal();
    preview();
  });
  byId("id-from-name").onchange = () => preview();
  byId("apply").onclick = apply;
  byId("see-reading").onclick = () => byId("importing").close();
  byId("kept-import").onclick = reporting(importKept);
  byId("kept-dismiss").onclick = () => {
    state.isKeptDismissed = true;
    keep();
    offerKept();
  };
}
