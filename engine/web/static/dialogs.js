// Questions put to the user.
import { button, element } from "./dom.js";
import { say } from "./words.js";

/**
 * Resolves to what `act` gives, or to null if the user backs out. `act` gets the text of the field, if there is one.
 * What it throws is shown, and the question stays open. `other` is a second way on, as its label and its act.
 * `more` is an element to show below the field.
 */
export function inquire({ title, text, field, more, action, act = () => true, other }) {
  return new Promise((resolve) => {
    const input = field && element("input", { value: field.value ?? "", required: true, autocomplete: "off" });
    const fault = element("p", { className: "error", role: "alert" });
    let outcome = null;
    const attempt = async (deed) => {
      if (form.ariaBusy === "true") return;
      form.ariaBusy = "true";
      try {
        outcome = (await deed(input?.value.trim())) ?? true;
        dialog.close();
      } catch (error) {
        fault.textContent = error.message;
      }
      form.ariaBusy = "false";
    };
    const form = element(
      "form",
      { className: "fields" },
      element("h2", {}, title),
      text && element("p", {}, text),
      field && element("label", {}, field.label, input),
      more,
      fault,
      element(
        "div",
        { className: "bar actions" },
        button(say("cancel"), () => dialog.close(), { className: "end" }),
        other && button(other.action, () => attempt(other.act)),
        element("button", { className: "primary" }, action),
      ),
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      attempt(act);
    };
    const dialog = element("dialog", { className: "inquiry", ariaLabel: title }, form);
    dialog.onclose = () => {
      dialog.remove();
      resolve(outcome);
    };
    document.body.append(dialog);
    dialog.showModal();
    input?.select();
  });
}
