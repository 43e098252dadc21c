// How a figure came about, step by step.
import { byId } from "./dom.js";
import { asEntered } from "./opened.js";
import { ask, show } from "./server.js";

let trail = [];

function explain(path) {
  trail = path;
  byId("back").disabled = trail.length < 2;
  if (!byId("explanation").open) {
    byId("steps").replaceChildren();
    byId("explanation").showModal();
  }
  const asked = { ...asEntered(), anchor: trail.at(-1), with_names: byId("step-names").checked };
  show(byId("steps"), ask("ui/step", asked), ({ html }) => {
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

export function wireExplanation() {
  onFigure(byId("result"), (anchor) => explain([anchor]));
  onFigure(byId("steps"), (anchor) => explain([...trail, anchor]));
  byId("step-names").onchange = () => explain(trail);
  byId("back").onclick = () => explain(trail.slice(0, -1));
}
