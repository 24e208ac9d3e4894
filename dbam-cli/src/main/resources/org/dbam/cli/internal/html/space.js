// The graph of a state space, beside the state that is chosen in it.

import { fill, find, fromTemplate, html } from "./dom.js";
import { offerZoom, picture, renderView, reveal } from "./figure.js";
import { moveByKeys } from "./keys.js";
import { renderFacts } from "./table.js";

/** A graph that would have to shrink further to fit could not be read, and opens at full size. */
const LEAST_SCALE = 0.5;

/** @param {import("./data.js").Space} space */
export function renderSpace({ graph, states }) {
  const root = fromTemplate("space");
  const menu = /** @type {HTMLSelectElement} */ (find(root, "select"));
  const canvas = find(root, ".graph");
  const last = states.length - 1;

  /** @param {number} number */
  function choose(number) {
    const panel = find(root, ".chosen");
    const marker = markState(canvas, number);
    if (marker) {
      reveal(marker, canvas);
    }
    // What has the focus is about to be replaced, or is no longer the chosen state.
    if (panel.contains(document.activeElement) || canvas.contains(document.activeElement)) {
      (marker ?? menu).focus({ preventScroll: true });
    }
    menu.selectedIndex = number;
    panel.replaceChildren(...describeState(states[number], states.length, choose));
  }

  canvas.hidden = graph === null;
  if (graph !== null) {
    canvas.append(fill(picture(graph), { role: "radiogroup", "aria-label": "The state graph" }));
  }
  for (const marker of markers(canvas)) {
    fill(marker, { role: "radio", "aria-label": `State ${marker.dataset.state}` });
    marker.addEventListener("click", () => choose(Number(marker.dataset.state)));
  }
  menu.append(...states.map((_, number) => html("option", {}, `State ${number}`)));
  menu.addEventListener("change", () => choose(menu.selectedIndex));
  find(root, ".previous").addEventListener("click", () =>
    choose(Math.max(0, menu.selectedIndex - 1)),
  );
  find(root, ".next").addEventListener("click", () =>
    choose(Math.min(last, menu.selectedIndex + 1)),
  );
  moveByKeys(root, last, () => menu.selectedIndex, choose);
  offerZoom(root);
  find(root, ".zoom").addEventListener("click", () => choose(menu.selectedIndex));
  root.tabIndex = -1;
  choose(0);
  // The graph has no scale until it is in the page.
  requestAnimationFrame(() => {
    if ((canvas.querySelector("svg")?.getScreenCTM()?.a ?? 1) < LEAST_SCALE) {
      find(root, ".zoom").click();
    }
  });
  return root;
}

/** @param {HTMLElement} canvas */
function markers(canvas) {
  return [.../** @type {NodeListOf<SVGElement>} */ (canvas.querySelectorAll(".state"))];
}

/**
 * Marks one state of the graph, which is then its only stop for the Tab key, and returns it.
 * @param {HTMLElement} canvas
 * @param {number} number
 */
function markState(canvas, number) {
  const all = markers(canvas);
  const chosen = all.find((marker) => Number(marker.dataset.state) === number);
  for (const marker of all) {
    fill(marker, {
      "aria-checked": String(marker === chosen),
      tabindex: marker === chosen ? 0 : -1,
    });
  }
  return chosen;
}

/**
 * @param {import("./data.js").State} state
 * @param {number} known how many states the page has
 * @param {(number: number) => void} choose
 */
function describeState({ view, facts, ways, remark }, known, choose) {
  const items = ways.map(({ target, label }) => {
    const words = [`→ state ${target} `, html("small", {}, label)];
    if (target >= known) {
      return html("li", { class: "beyond" }, ...words, html("small", {}, " (not in this page)"));
    }
    const button = html("button", { type: "button" }, ...words);
    button.addEventListener("click", () => choose(target));
    return html("li", {}, button);
  });
  return [
    renderView(view),
    renderFacts(facts),
    html("ul", { class: "ways", "aria-label": "Transitions" }, ...items),
    html("p", { class: "remark" }, remark),
  ];
}
