// The list of the register's buildings. The server searches, sorts and pages it.
import { addBuilding, duplicate, print, restore, selected } from "./actions.js";
import { openUnregistered } from "./building.js";
import { inquire } from "./dialogs.js";
import { button, byId, confirmDone, download, element, option, reporting } from "./dom.js";
import { offerKept } from "./importing.js";
import { address, go } from "./routes.js";
import { sayTime, verdict } from "./scores.js";
import { REGISTER, ask, get, outdate, post, show } from "./server.js";
import { offer } from "./state.js";
import { say } from "./words.js";

const PAGE = 50;
const PAUSE_MS = 200;
const OUTLOOKS_AT_ONCE = 10;
const MANY_TO_PRINT = 50;
const view = { sort: "added", descending: false, offset: 0, filter: "{}" };
let total = 0;
let timer;

export async function showList() {
  offerKept();
  const query = { search: byId("list-search").value, to_check: byId("list-doubted").checked || null };
  const { filter, ...order } = view;
  const answer = get(`${REGISTER}/buildings`, { ...query, ...order, ...JSON.parse(filter), limit: PAGE });
  const hasRemoved = async () => (await get(`${REGISTER}/buildings`, { removed: true, limit: 0 })).total > 0;
  const complete = async (listing) => ({ ...listing, isNew: !listing.total && filter === "{}" && !(await hasRemoved()) });
  if (byId("welcome").hidden) byId("listing").hidden = false;
  await show(byId("buildings"), answer.then(complete), draw);
}

function draw(listing) {
  if (view.offset && view.offset >= listing.matching) return turnTo(0);
  const isBin = Boolean(JSON.parse(view.filter).removed);
  byId("welcome").hidden = !listing.isNew;
  byId("listing").hidden = listing.isNew;
  if (!isBin) {
    total = listing.total;
    drawFilter(listing);
  }
  byId("list-count").textContent = say("count", total);
  const focused = document.activeElement.id;
  const rows = listing.buildings.map((it) => row(it, isBin));
  const body = element("tbody", {}, ...rows);
  const listed = element("table", { className: "listed" }, element("thead", {}, head(listing, isBin)), body);
  byId("buildings").replaceChildren(rows.length ? listed : element("p", { className: "empty" }, say("noneFound")));
  if (focused.startsWith("sort-")) byId(focused)?.focus();
  const last = view.offset + rows.length;
  byId("page-range").textContent = rows.length ? say("range", view.offset + 1, last, listing.matching) : "";
  byId("previous-page").disabled = !view.offset;
  byId("next-page").disabled = last >= listing.matching;
  byId("previous-page").hidden = byId("next-page").hidden = listing.matching <= PAGE;
  showSelection();
  if (offer.form.titles.outlook) fillOutlooks(listing.buildings, rows);
}

function drawFilter({ verdicts, statuses }) {
  const counted = (filter, label, count) => [JSON.stringify(filter), say("withCount", label, count)];
  const options = [
    ["{}", say("allBuildings")],
    ...verdicts.map((it) => counted({ verdict: it.verdict }, it.verdict, it.count)),
    ...["unfinished", "bad"].filter((it) => statuses[it]).map((it) => counted({ status: it }, say(it), statuses[it])),
    [JSON.stringify({ removed: true }), say("removedBuildings")],
  ];
  byId("list-filter").replaceChildren(...options.map(option));
  if (options.some(([value]) => value === view.filter)) byId("list-filter").value = view.filter;
  else {
    // Nothing has that verdict any more, or it was another standard's or another language's.
    view.filter = "{}";
    turnTo(0);
  }
}

function head({ buildings }, isBin) {
  const sorter = (sort, label, className = "") => {
    const isSorted = view.sort === sort;
    const onclick = () => {
      Object.assign(view, { sort, descending: isSorted && !view.descending });
      turnTo(0);
    };
    const ariaSort = isSorted ? (view.descending ? "descending" : "ascending") : null;
    return element("th", { ariaSort, className }, button(label, onclick, { id: `sort-${sort}` }));
  };
  const all = element("input", { type: "checkbox", id: "select-page", ariaLabel: say("selectPage"), disabled: isBin });
  all.onchange = () => select(buildings, all.checked);
  const { titles } = offer.form;
  return element(
    "tr",
    {},
    element("th", { className: "tick" }, all),
    sorter("id", say("id")),
    sorter("name", say("name")),
    titles.headline && sorter("headline", titles.headline, "number"),
    sorter("verdict", titles.verdict ?? say("result")),
    titles.outlook && element("th", { className: "outlook" }, titles.outlook),
    sorter("time", say("updated"), "time"),
    element("td"),
  );
}

function row(building, isBin) {
  const { id, score, time } = building;
  const name = score.name || say("nameless");
  const tick = element("input", { type: "checkbox", value: id, ariaLabel: say("select", id, name), disabled: isBin });
  tick.onchange = () => select([building], tick.checked);
  const bringBack = async () => {
    await restore(building);
    await showList();
    confirmDone(say("broughtBack", name));
  };
  const [word, act] = isBin ? ["bringBack", bringBack] : ["duplicate", () => duplicate(id, score.name)];
  const { titles } = offer.form;
  const made = element(
    "tr",
    { className: "opens" },
    element("td", { className: "tick" }, tick),
    element("td", { className: "id" }, id),
    element("th", { scope: "row" }, element("a", { href: address(isBin ? "history" : "building", id) }, name)),
    titles.headline && element("td", { className: "number" }, score.headline_said),
    element("td", {}, verdict(score)),
    titles.outlook && element("td", { className: "outlook" }, score.status === "assessed" && "…"),
    element("td", { className: "time" }, sayTime(time)),
    element("td", {}, button(say(word), reporting(act), { className: "link", ariaLabel: `${say(word)}: ${id} ${name}` })),
  );
  made.onclick = ({ target }) =>
    target.closest("a, button, .tick") || String(getSelection()) || made.querySelector("a").click();
  return made;
}

/** A few at a time and only for this page, since each takes several assessments. */
async function fillOutlooks(buildings, rows) {
  const waiting = buildings.map((it, at) => ({ ...it, cell: rows[at].querySelector(".outlook") }));
  const assessed = waiting.filter((it) => it.score.status === "assessed");
  while (assessed[0]?.cell.checkVisibility()) {
    const some = assessed.splice(0, OUTLOOKS_AT_ONCE);
    const revisions = Object.fromEntries(some.map((it) => [it.id, it.revision]));
    const answer = await ask(`${REGISTER}/outlook`, { revisions }).catch(() => null);
    for (const { id, cell } of some) cell.textContent = answer?.outlook[id] ?? say("unknownYear");
  }
}

function select(buildings, isOn) {
  for (const { id } of buildings) selected[isOn ? "add" : "delete"](id);
  showSelection();
}

function showSelection() {
  const ticks = [...byId("buildings").querySelectorAll("tbody input")];
  for (const tick of ticks) tick.checked = selected.has(tick.value);
  if (ticks.length) byId("select-page").checked = ticks.every((it) => it.checked);
  byId("print").textContent = selected.size ? say("printSome", selected.size) : say("printAll");
  byId("export").textContent = selected.size ? say("exportSome", selected.size) : say("exportAll");
  Object.assign(byId("unselect"), { hidden: !selected.size, textContent: say("unselect", selected.size) });
}

function turnTo(offset) {
  view.offset = offset;
  showList();
}

const chosen = () => (selected.size ? [...selected] : null);

const DEEDS = {
  async add() {
    const made = await addBuilding();
    if (made) go("building", made.id, () => byId("form").querySelector("input, select, textarea").focus());
  },
  async print() {
    const count = selected.size || total;
    const question = { title: say("printMany", count), text: say("printManyText"), action: say("goOn") };
    if (count <= MANY_TO_PRINT || (await inquire(question))) await print(chosen(), "pdf", say("report"));
  },
  export: async () => download(await (await post(`${REGISTER}/export`, { ids: chosen() })).blob(), `${say("list")}.xlsx`),
  blank: async () => download(await (await post("ui/blank")).blob(), `${say("blankName")}.xlsx`),
  example: async () => openUnregistered(await ask("ui/example")),
  scratch: () => go("building"),
  unselect() {
    selected.clear();
    showSelection();
  },
};

export function wireList() {
  for (const it of document.querySelectorAll("[data-do]")) it.onclick = reporting(DEEDS[it.dataset.do]);
  byId("list-search").oninput = () => {
    outdate(byId("buildings"));
    clearTimeout(timer);
    timer = setTimeout(turnTo, PAUSE_MS, 0);
  };
  byId("list-doubted").onchange = () => turnTo(0);
  byId("list-filter").onchange = ({ target }) => {
    view.filter = target.value;
    turnTo(0);
  };
  byId("previous-page").onclick = () => turnTo(view.offset - PAGE);
  byId("next-page").onclick = () => turnTo(view.offset + PAGE);
}
