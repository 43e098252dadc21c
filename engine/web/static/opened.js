// The building that is open: one of the register's, which is saved as it is edited, or the browser's own.
import { inquire } from "./dialogs.js";
import { byId, notify } from "./dom.js";
import { refresh } from "./routes.js";
import { REGISTER, ask, get } from "./server.js";
import { keep, state } from "./state.js";
import { say } from "./words.js";

const PAUSE_MS = 800;
const RETRY_MS = 5000;
let timer;
let queue = Promise.resolve();

/** As the register gave it, with the edits since. Null for the browser's own building. */
export let stored = null;

export const entries = () => stored?.building ?? state.building;

/** What a request about the open building holds. */
export const asEntered = () => ({ building: entries(), context: stored?.context });

/** Edits that the register has not yet acknowledged stay in the browser, and are sent when the building is next opened. */
const unsent = {
  key: (building) => `taishin.unsent.${building.identity}`,
  read(building) {
    try {
      return JSON.parse(localStorage.getItem(this.key(building)));
    } catch {
      return null;
    }
  },
  write(building) {
    const { revision, isDirty } = building;
    try {
      if (isDirty) localStorage.setItem(this.key(building), JSON.stringify({ revision, building: building.building }));
      else localStorage.removeItem(this.key(building));
    } catch {
      // The warning on leaving the page is then the only safeguard.
    }
  },
};

/** Waits for what is being saved, so that the next screen shows it. */
export async function settle() {
  clearTimeout(timer);
  await (stored?.isDirty && !stored.isInConflict ? save() : queue).catch(() => null);
}

export const fetchBuilding = (id) => get(`${REGISTER}/building`, { id });

/** Opens what `fetchBuilding` gave, or with null the browser's own building. */
export function open(found) {
  const edits = found && unsent.read(found);
  stored = found && { ...found, ...edits, isDirty: Boolean(edits), edits: 0 };
  showStatus();
  if (edits) saveSoon(0);
}

export function edited() {
  if (stored) {
    stored.isDirty = true;
    stored.edits += 1;
    unsent.write(stored);
    showStatus();
    if (!stored.isInConflict) saveSoon(PAUSE_MS);
  } else {
    Object.assign(state, { isEdited: true, isKeptDismissed: false, buildingRules: state.rules });
    if (!keep()) notify(say("notKept"));
  }
}

function saveSoon(delay) {
  clearTimeout(timer);
  timer = setTimeout(() => save().catch(() => null), delay);
}

/** One save at a time, each from the revision that the last one made. With `more`, it is a deliberate one. */
export function save(more, building = stored) {
  const sending = queue.then(() => building && (building.isDirty || more) && send(building, more));
  queue = sending.catch(() => null);
  return sending;
}

async function send(building, more) {
  const { id, revision, edits } = building;
  try {
    const body = { id, base: revision, building: building.building, autosave: !more, ...more };
    const saved = await ask(`${REGISTER}/save`, body);
    Object.assign(building, saved, { isDirty: building.edits !== edits, isInConflict: false, fault: null });
    unsent.write(building);
  } catch (error) {
    building.fault = building.isDirty ? error.message : null;
    if (error.status === 409) {
      building.isInConflict = true;
      if (building === stored) resolveConflict(building);
    } else if (building === stored && building.isDirty) saveSoon(RETRY_MS);
    const isAsked = error.status === 409 && building === stored;
    if (building.isDirty && !isAsked) notify(say("notSaved", id), error.message);
    throw error;
  } finally {
    showStatus();
  }
  if (byId("notice").textContent.includes(say("notSaved", id))) notify();
}

/** The user's entries are not given up unless they say so, and the other person's stay in the history. */
export async function resolveConflict(building = stored) {
  if (document.querySelector("dialog.inquiry")) return;
  const isSettled = await inquire({
    title: say("conflict"),
    text: [building.fault, say("conflictText")].filter(Boolean).join("\n"),
    action: say("keepMine"),
    act: async () => {
      building.revision = (await fetchBuilding(building.id)).revision;
      await save({ note: say("keptMine") }, building);
    },
    other: { action: say("takeTheirs"), act: () => unsent.write(Object.assign(building, { isDirty: false })) },
  });
  if (isSettled) refresh();
}

function showStatus() {
  const status = byId("saving");
  const word = stored?.fault ? "unsaved" : stored?.isDirty ? "saving" : "saved";
  status.className = word === "unsaved" ? "error" : "hint";
  status.textContent = stored ? `${say("id")} ${stored.id} · ${say(word, stored.revision)}` : say("inBrowser");
}

addEventListener("beforeunload", (event) => stored?.isDirty && event.preventDefault());
