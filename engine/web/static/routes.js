// The address says which screen is on show, and of which building, so that Back and bookmarks work.
export const address = (panel, id) => (id ? `#${panel}/${encodeURIComponent(id)}` : `#${panel}`);

export function route() {
  const [panel, id] = location.hash.slice(1).split("/");
  try {
    return { panel, id: id ? decodeURIComponent(id) : null };
  } catch {
    return { panel, id };
  }
}

/** Draws the screen again from the server. */
export const refresh = () => dispatchEvent(new HashChangeEvent("hashchange"));

let waiting = null;

/** `then` runs once the screen is drawn. */
export function go(panel, id, then = null) {
  waiting = then;
  if (location.hash === address(panel, id)) refresh();
  else location.hash = address(panel, id);
}

export function arrived() {
  const then = waiting;
  waiting = null;
  then?.();
}
