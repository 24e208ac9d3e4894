// Pictures of states, and the notes that stand in for those that are not drawn.

import { fill, find, html } from "./dom.js";
import { results } from "./results.js";

/** @param {import("./data.js").Figure | import("./data.js").Note} view */
export function renderView(view) {
  if (view.kind === "note") {
    return html("p", { class: "remark" }, view.text);
  }
  const drawing = fill(picture(view.picture), { role: "img", "aria-label": view.caption });
  return html(
    "figure",
    {},
    html("figcaption", {}, view.caption),
    html("div", { class: "canvas" }, drawing),
  );
}

/**
 * Pictures are the only markup in the data, and whoever drew them has escaped their text.
 * @param {number} number
 */
export function picture(number) {
  const template = document.createElement("template");
  template.innerHTML = results.pictures[number];
  const drawing = document.adoptNode(find(template.content, "svg"));
  // A title would pop up as a tooltip wherever the pointer rests.
  drawing.querySelector(":scope > title")?.remove();
  drawing.style.setProperty("--width", `${drawing.getAttribute("width")}px`);
  drawing.classList.add("picture");
  return drawing;
}

/**
 * Lets a widget's button choose whether its pictures shrink to fit, or scroll.
 * @param {HTMLElement} widget
 */
export function offerZoom(widget) {
  const button = find(widget, ".zoom");
  button.addEventListener("click", () => {
    button.setAttribute("aria-pressed", String(widget.classList.toggle("zoomed")));
  });
}
