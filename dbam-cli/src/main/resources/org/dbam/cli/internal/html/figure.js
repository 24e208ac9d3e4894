// Pictures of states, and the notes that stand in for those that are not drawn.

import { fill, find, html } from "./dom.js";
import { results } from "./results.js";

/** @param {import("./data.js").Figure | import("./data.js").Note} view */
export function renderView(view) {
  if (view.kind === "note") {
    return html("p", { class: "remark" }, view.text);
  }
  const drawing = fill(picture(view.picture), { role: "img", "aria-label": view.caption });
  const figure = html(
    "figure",
    {},
    html("figcaption", {}, view.caption),
    html("div", { class: "canvas" }, drawing),
  );
  figure.style.setProperty("--width", drawing.style.getPropertyValue("--width"));
  return figure;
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

/**
 * Scrolls a picture, and not the page, if a part of it is out of view.
 * @param {Element} part
 * @param {Element} canvas
 */
export function reveal(part, canvas) {
  const inner = part.getBoundingClientRect();
  const outer = canvas.getBoundingClientRect();
  if (inner.left < outer.left || inner.right > outer.right) {
    canvas.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    canvas.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
}
