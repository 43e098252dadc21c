// The Reading panel: how a sheet is read, and the office's mapping, which every file is then sent with.
import { byId } from "./dom.js";
import { show, upload, useMapping } from "./server.js";

let sheet;

/** A copy, since a browser refuses to send a file again once it has been saved over. */
export async function copied(file) {
  return new File([await file.arrayBuffer()], file.name);
}

/** The file that was last opened in any panel. */
export function readNext(file) {
  if (!/\.(ya?ml|jsonl?|ndjson)$/i.test(file.name)) sheet = file;
}

export function showReading() {
  byId("reading-name").textContent = sheet?.name ?? "";
  if (sheet) show(byId("reading-result"), upload("ui/reading", sheet));
}

async function chooseMapping(file) {
  await useMapping(file);
  byId("mapping-name").textContent = file?.name ?? "";
  byId("no-mapping").hidden = !file;
  byId("mapping-file").value = "";
  showReading();
}

export function wireReading() {
  const take = async ([file]) => {
    if (!file) return;
    sheet = await copied(file);
    byId("reading-file").value = "";
    showReading();
  };
  byId("reading-file").onchange = ({ target }) => take(target.files);
  byId("reading-panel").ondragover = (event) => event.preventDefault();
  byId("reading-panel").ondrop = (event) => {
    event.preventDefault();
    take(event.dataTransfer.files);
  };
  byId("mapping-file").onchange = ({ target }) => target.files[0] && chooseMapping(target.files[0]);
  byId("no-mapping").onclick = () => chooseMapping(null);
}
