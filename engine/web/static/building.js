// The Building panel: the form, the live result, explanations, and files.
import { byId, download, element, notify } from "./dom.js";
import { EntryForm, forwardPaste } from "./form.js";
import { copied, readNext } from "./reading.js";
import { ask, outdate, post, show, upload } from "./server.js";
import { keep, state } from "./state.js";
import { say } from "./words.js";

const PAUSE_MS = 150;
let form;
let timer;
let trail = [];

export function showBuilding({ entries }) {
  form = new EntryForm(entries, () => {
    state.isEdited = true;
    changed();
  });
  form.draw();
  byId("undo").hidden = !state.previous;
  score();
}

function changed() {
  notify(...(keep() ? [] : [say("notKept")]));
  outdate(byId("result"));
  clearTimeout(timer);
  timer = setTimeout(score, PAUSE_MS);
}

function score() {
  show(byId("result"), ask("ui/score", { building: state.building }), ({ html, problems, warnings, applies }) => {
    form.showMessages(problems, warnings);
    form.showWhatApplies(applies);
    byId("result").innerHTML = html;
    if (problems.length)
      byId("result").append(element("p", { className: "strong" }, say("unfinished")), toDo(problems));
  });
}

function toDo(problems) {
  const item = ({ field, message }) => {
    const label = byId(`entry-${field?.split(/[.[]/)[0]}`)?.querySelector("label")?.textContent;
    const link = field && element("button", { className: "link", onclick: () => form.focus(field) }, label ?? field);
    return element("li", {}, link, !label && ` ${message}`);
  };
  const items = new Map(problems.map(item).map((it) => [it.textContent, it]));
  return element("ul", {}, ...items.values());
}

function replaceBuilding({ building, notes = [], isEdited = false }) {
  // An example or a file that was only looked at can be had again, so it does not push out typed work.
  if (state.isEdited || isEdited || !state.hasPreviousEdits) {
    [state.previous, state.hasPreviousEdits] = [state.building, state.isEdited];
  }
  Object.assign(state, { building, isEdited });
  byId("undo").hidden = false;
  byId("drawings").value = byId("drawing-count").textContent = "";
  form.draw();
  changed();
  if (notes.length) notify(...notes);
}

function explain(path) {
  trail = path;
  byId("back").disabled = trail.length < 2;
  if (!byId("explanation").open) {
    byId("steps").replaceChildren();
    byId("explanation").showModal();
  }
  show(byId("steps"), ask("ui/step", { building: state.building, anchor: trail.at(-1) }), ({ html }) => {
    byId("steps").innerHTML = html;
    Object.assign(byId("steps"), { tabIndex: -1 }).focus();
  });
}

function onFigure(panel, act) {
  panel.addEventListener("click", (event) => {
    const link = event.target.closest("a.figure");
    if (!link) return;
    event.preventDefault();
    act(link.getAttribute("href").slice(1));
  });
}

async function save(path, format, more = {}) {
  const response = await post(path, { building: state.building, format, ...more });
  const suffix = path === "ui/report" ? `-${say("report")}` : "";
  download(await response.blob(), `${state.building.name || "taishin"}${suffix}.${format}`);
}

function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve([file.name, reader.result.split(",")[1]]);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

const reporting = (act) => async (event) => {
  notify();
  await act(event.target).catch((error) => notify(error.message));
};

export function wireBuilding(refresh) {
  byId("form").onsubmit = (event) => event.preventDefault();
  document.addEventListener("paste", forwardPaste);
  byId("show-all").onchange = () => form.showWhatApplies();
  byId("new").onclick = () => replaceBuilding({ building: {} });
  byId("undo").onclick = () => replaceBuilding({ building: state.previous, isEdited: state.hasPreviousEdits });
  byId("example").onclick = reporting(async () => replaceBuilding(await ask("ui/example")));
  byId("open").onchange = reporting(async (input) => {
    const file = await copied(input.files[0]);
    if (!/\.(pdf|html?)$/i.test(file.name)) readNext(file);
    const opened = await upload("ui/open", file).finally(() => (input.value = ""));
    if (opened.rules) {
      // A report brings the rules and the day that it was issued under.
      Object.assign(state, { rules: opened.rules, asOf: (byId("as-of").value = opened.as_of) });
      await refresh();
    }
    replaceBuilding(opened);
  });
  byId("drawings").onchange = ({ target }) => (byId("drawing-count").textContent = target.files.length || "");
  for (const button of document.querySelectorAll("[data-save]")) {
    button.onclick = reporting(() => save("ui/save", button.dataset.save));
  }
  for (const button of document.querySelectorAll("[data-report]")) {
    button.onclick = reporting(async () => {
      const drawings = await Promise.all([...byId("drawings").files].map(encoded));
      await save("ui/report", button.dataset.report, { drawings });
    });
  }
  onFigure(byId("result"), (anchor) => explain([anchor]));
  onFigure(byId("steps"), (anchor) => explain([...trail, anchor]));
  byId("back").onclick = () => explain(trail.slice(0, -1));
}
