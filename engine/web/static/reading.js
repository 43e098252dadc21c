// The Reading panel: how a sheet is read, and the office's mapping, which every file is then sent with.
import { byId, onFile } from "./dom.js";
import { show, upload, useMapping } from "./server.js";

let sheet;

/** The file that was last opened in any panel. */
export function readNext(file) {
  if (!/\.(ya?ml|jsonl?|ndjson|pdf|html?)$/i.test(file.name)) sheet = file;
}

export function showReading() {
  byId("reading-name").textContent = sheet?.name ?? "";
  if (sheet) show(byId("reading-result"), upload("ui/reading", sheet));
}

async function chooseMapping(file) {
  await useMapping(file);
  byId("mapping-name").textContent = file?.name ?? "";
  byId("no-mapping").hidden = !file;
  showReading();
}

export function wireReading() {
  onFile(byId("reading-file"), byId("reading-panel"), (file) => {
    sheet = file;
    showReading();
  });
  onFile(byId("mapping-file"), null, chooseMapping);
  byId("no-mapping").onclick = () => chooseMapping(null);
}
