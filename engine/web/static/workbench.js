// The page as a whole: its language, the choice of rules, and which panel is on show.
import { showBuilding, wireBuilding } from "./building.js";
import { byId, element, notify, option } from "./dom.js";
import { showComparison, showLedger, showRules, showSolve, wirePanels } from "./panels.js";
import { showReading, wireReading } from "./reading.js";
import { ask, outdate, request } from "./server.js";
import { keep, state } from "./state.js";
import { say } from "./words.js";

const PANELS = {
  building: showBuilding,
  compare: showComparison,
  solve: showSolve,
  ledger: showLedger,
  reading: showReading,
  rules: showRules,
};
const PICKERS = { "rules-picker": "rules", "against-picker": "against", "ledger-picker": "against" };
let latest;

/** The first standard, or to compare with one, the one whose id starts most like it: another edition. */
function likeliest(standards, comparedWith) {
  const shared = (id) =>
    id === comparedWith ? -1 : [...`${id} `].findIndex((letter, at) => letter !== comparedWith[at]);
  const ids = standards.map((it) => it.id);
  return (comparedWith ? ids.sort((a, b) => shared(b) - shared(a)) : ids)[0];
}

/** Today's standards, then their earlier versions. The server lists one of those itself if an overlay pins it. */
function inEveryVersion(standards) {
  const earlier = standards.flatMap((it) =>
    it.versions.filter((old) => old.version !== it.version).map((old) => ({ ...it, id: `${it.id}@${old.version}` })),
  );
  const titled = (it) => (it.id.includes("@") ? { ...it, title: `${it.title} (${it.id.split("@")[1]})` } : it);
  return [...new Map([...standards, ...earlier].map((it) => [it.id, titled(it)])).values()];
}

function drawPicker(id, side, packs) {
  const listed = packs.filter((it) => !it.overlay_on);
  const standards = inEveryVersion(listed);
  if (!standards.some((it) => it.id === state[side][0]))
    state[side] = [likeliest(listed, side === "against" && state.rules[0])];
  const [standard] = state[side];
  const overlays = packs.filter((it) => it.overlay_on === standard);
  state[side] = [standard, ...state[side].filter((chosen) => overlays.some((it) => it.id === chosen))];
  const choose = (ids) => {
    if (side === "rules" && ids[0] !== standard) state.against = [];
    state[side] = ids;
    refresh();
  };
  const select = element("select", { id: `${id}-standard`, ariaLabel: say("standard") });
  select.append(...standards.map((it) => option([it.id, it.title])));
  Object.assign(select, { value: standard, onchange: () => choose([select.value]) });
  const boxes = overlays.map((it) => {
    const checked = state[side].includes(it.id);
    const onchange = () => choose(checked ? state[side].filter((other) => other !== it.id) : [...state[side], it.id]);
    return element(
      "label",
      {},
      element("input", { type: "checkbox", id: `${id}-${it.id}`, checked, onchange }),
      ` ${it.title}`,
    );
  });
  const focused = byId(id).contains(document.activeElement) && document.activeElement.id;
  byId(id).replaceChildren(select, ...boxes);
  if (focused) byId(focused)?.focus();
}

async function refresh() {
  const turn = (latest = {});
  const panel = Object.keys(PANELS).find((it) => location.hash === `#${it}`) ?? "building";
  document.documentElement.lang = state.lang;
  for (const it of document.querySelectorAll("[data-say]")) it.textContent = say(it.dataset.say);
  for (const tab of byId("tabs").children) tab.ariaCurrent = tab.hash === `#${panel}` ? "page" : null;
  for (const name of Object.keys(PANELS)) byId(`${name}-panel`).hidden = name !== panel;
  for (const figures of document.querySelectorAll("main .sheet")) outdate(figures);
  notify();
  try {
    const { packs } = await (await request("api/packs")).json();
    for (const [id, side] of Object.entries(PICKERS)) drawPicker(id, side, packs);
    keep();
    const form = await ask("ui/form");
    if (turn === latest) PANELS[panel](form);
  } catch (error) {
    for (const figures of document.querySelectorAll("main .sheet")) figures.replaceChildren();
    notify(error.message);
  }
}

for (const [id, key] of [
  ["lang", "lang"],
  ["as-of", "asOf"],
]) {
  byId(id).value = state[key];
  byId(id).onchange = () => {
    state[key] = byId(id).value;
    refresh();
  };
}
for (const button of document.querySelectorAll("[data-picks]"))
  button.onclick = () => byId(button.dataset.picks).click();
wireBuilding(refresh);
wirePanels();
wireReading();
addEventListener("hashchange", refresh);
refresh();
