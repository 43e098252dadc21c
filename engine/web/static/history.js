// A building's revisions, newest first.
import { restore } from "./actions.js";
import { inquire } from "./dialogs.js";
import { button, byId, confirmDone, element, hint } from "./dom.js";
import { stored } from "./opened.js";
import { go } from "./routes.js";
import { changeList, movement, sayTime } from "./scores.js";
import { REGISTER, get, show } from "./server.js";
import { say } from "./words.js";

const MOST_CHANGES = 8;
let showsEvery = false;

export function showHistory() {
  const answer = get(`${REGISTER}/history`, { id: stored.id, every: showsEvery });
  return show(byId("revisions"), answer, ({ revisions }) => {
    const every = element("input", { type: "checkbox", checked: showsEvery });
    every.onchange = () => {
      showsEvery = every.checked;
      showHistory();
    };
    const toggle = element("label", { className: "end" }, every, ` ${say("everyAutosave")}`);
    const bar = element("div", { className: "bar" }, hint(say("historyText")), toggle);
    byId("revisions").replaceChildren(bar, ...revisions.map((it) => entry(it, revisions.at(-1))).reverse());
  });
}

function entry(shown, latest) {
  const { revision, action, origin, time, author, note, changes, reports, score, score_before: before } = shown;
  const bringBack = async () => {
    const question = { title: say("restoreTo", revision), text: say("restoreText"), action: say("restore") };
    if (await inquire({ ...question, act: () => restore(latest, revision) }))
      go("history", shown.id, () => confirmDone(say("restored", revision)));
  };
  const issued = (it) => hint(say("issuedAs", it.check_code, sayTime(it.time), it.author));
  const current = element("span", { className: "badge plain end" }, say("current"));
  const restorer = button(say("restore"), bringBack, { className: "end", ariaLabel: `${say("restore")}: ${revision}` });
  return element(
    "div",
    { className: "card revision" },
    element(
      "div",
      { className: "bar" },
      element("h2", {}, say("revision", revision)),
      say(`did_${action}`, origin),
      element("span", { className: "hint" }, `${sayTime(time)} ${author}`),
      shown === latest ? current : action !== "remove" && restorer,
    ),
    note && element("p", { className: "said" }, note),
    changes.length && changeList(changes, MOST_CHANGES),
    movement(before, score),
    ...reports.map(issued),
  );
}
