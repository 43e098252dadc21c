// Checking a report: its pages against a recomputation, and its check code against the register.
import { openUnregistered } from "./building.js";
import { button, byId, element, hint, onFile, reporting, table } from "./dom.js";
import { address } from "./routes.js";
import { inBrief, sayDay, sayTime } from "./scores.js";
import { REGISTER, get, show, upload } from "./server.js";
import { offer } from "./state.js";
import { say } from "./words.js";

/** The latest request, made again when the language changes. */
let again = null;

export const showCheck = () => again?.();

const issuedWith = async (code) => (await get(`${REGISTER}/issued`, { code })).issued;

function onRecord(issued) {
  const last = issued.at(-1);
  if (!last) return say("notIssuedHere");
  const isCurrent = last.revision === last.latest_revision;
  return [
    element("a", { href: address("history", last.id) }, `${last.id} ${say("revision", last.revision)}`),
    hint(`${sayTime(last.time)} ${last.author}`),
    element("p", { className: isCurrent ? "hint" : "warning" }, say(isCurrent ? "notChangedSince" : "changedSince")),
  ];
}

async function checked(file) {
  const found = await upload("ui/check", file);
  if (offer.hasRegister) for (const it of found.buildings) it.issued = await issuedWith(it.check_code);
  return found;
}

function described(found, file) {
  const { buildings, alterations } = found;
  const outcome = found.holds ? "reportHolds" : found.is_intact ? "reportIsOld" : "reportDiffers";
  const altered = (it) => [
    [it.building, it.label].filter(Boolean).join(" "),
    it.expected || say("blankValue"),
    it.shown || say("blankValue"),
    `${/^\d+$/.test(it.page) ? say("page", it.page) : it.page} ${it.address}`,
  ];
  const line = ({ name, check_code: code, rules, score, details, issued }) => [
    [name || say("nameless"), hint(rules.join(say("comma"))), details && element("pre", {}, details)],
    score && inBrief(score),
    element("code", {}, code),
    ...(issued ? [onRecord(issued)] : []),
  ];
  const headings = [say("building"), say("recomputed"), say("checkCode"), ...(offer.hasRegister ? [say("onRecord")] : [])];
  return [
    element("h2", { className: `outcome ${outcome}` }, say(outcome)),
    element("p", {}, say("reportFacts", file.name, sayDay(found.issued), found.figures_checked)),
    alterations.length && table([say("entry"), say("recomputed"), say("onThePage"), say("where")], alterations.map(altered)),
    found.altered > alterations.length && hint(say("andMore", found.altered - alterations.length)),
    table(headings, buildings.map(line)),
    hint(say("noSignature")),
    buildings.length === 1 && button(say("openReport"), reporting(async () => openUnregistered(await upload("ui/open", file)))),
  ].filter(Boolean);
}

function present(answer, parts) {
  again = () => {
    byId("checked").replaceChildren();
    return show(byId("checked"), answer(), (found) => byId("checked").replaceChildren(...parts(found)));
  };
  return again();
}

export function wireCheck() {
  onFile(byId("check-file"), byId("check-panel"), (file) => {
    present(() => checked(file), (found) => described(found, file));
  });
  byId("find-code").onsubmit = (event) => {
    event.preventDefault();
    const code = byId("code").value;
    present(() => issuedWith(code), (issued) => [element("h2", {}, `${say("checkCode")} ${code}`), ...[onRecord(issued)].flat()]);
  };
}
