// Logging in to a register that has a password.
import { byId, element } from "./dom.js";
import { inquire } from "./dialogs.js";
import { say } from "./words.js";

let asking = null;

/** Resolves to whether the user got in. Requests that are refused together share one question. */
export function logIn(send) {
  const password = element("input", { type: "password", required: true, autocomplete: "current-password" });
  asking ??= inquire({
    title: say("logIn"),
    text: say("logInWhy"),
    field: { label: say("logInName") },
    more: element("label", {}, say("password"), password),
    action: say("logIn"),
    act: async (name) => {
      await send({ name, password: password.value });
      showUser(name);
    },
  }).finally(() => (asking = null));
  return asking;
}

/** `name` is null for nobody. */
export function showUser(name) {
  byId("log-out").hidden = name === null;
  byId("log-out").textContent = say("logOut", name);
}
