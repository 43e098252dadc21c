// A request that takes long shows how far it has got, and can be stopped.
import { button, element } from "./dom.js";
import { say } from "./words.js";

const QUIET_MS = 1500;
const POLL_MS = 500;

/** As `fetch`. If the user stops it, it rejects with an AbortError, and the server drops the work. */
export async function fetchWatched(address, options = {}) {
  const job = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const stopper = new AbortController();
  const [meter, count] = [element("progress", { ariaLabel: say("working") }), element("span")];
  const stop = button(say("stop"), () => stopper.abort());
  const bar = element("div", { className: "waiting" }, say("working"), meter, count, stop);
  let isOver = false;

  async function poll() {
    if (isOver) return;
    // Whatever is outside an open dialog cannot be clicked.
    const holder = [...document.querySelectorAll("dialog:modal")].at(-1) ?? document.body;
    if (bar.parentElement !== holder) holder.append(bar);
    const { done, total } = await fetch(`ui/progress?job=${job}`).then((it) => it.json()).catch(() => ({}));
    if (done < total) {
      Object.assign(meter, { max: total, value: done });
      count.textContent = `${done} / ${total}`;
    }
    setTimeout(poll, POLL_MS);
  }

  setTimeout(poll, QUIET_MS);
  try {
    return await fetch(address, { ...options, headers: { ...options.headers, "X-Job": job }, signal: stopper.signal });
  } finally {
    isOver = true;
    bar.remove();
  }
}
