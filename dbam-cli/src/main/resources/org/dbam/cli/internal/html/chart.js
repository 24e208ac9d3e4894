// A chart of counts over time: its legend, its cursor, and its table.

import { fill, fillWhenOpen, find, fromTemplate, html, svg } from "./dom.js";
import { moveByKeys } from "./keys.js";
import { spell, spellRoughly } from "./numbers.js";
import { COLOURS, drawPlot, penOf } from "./plot.js";
import { renderTable } from "./table.js";

/** @param {import("./data.js").Chart} chart */
export function renderChart(chart) {
  const root = fromTemplate("chart");
  const area = find(root, ".plot");
  const last = chart.moments.length - 1;
  const entries = chart.curves.map((curve, index) =>
    legendEntry(curve.name, index, isShownAtFirst(chart, index)),
  );
  let cursor = last;
  let plot = draw();

  function draw() {
    const shown = entries.flatMap(({ box }, index) => (box.checked ? [index] : []));
    const drawn = drawPlot(chart, shown, area.clientWidth || 640);
    area.replaceChildren(drawn.element);
    return drawn;
  }

  function redraw() {
    plot = draw();
    point(cursor);
  }

  /** @param {number} index */
  function point(index) {
    cursor = index;
    plot.point(index);
    const values = chart.curves.map((curve) => valueAt(curve, index));
    const moment = momentAt(chart, index);
    entries.forEach(({ value }, curve) => {
      value.textContent = values[curve];
    });
    find(root, "legend").textContent = moment;
    const reading = chart.curves.flatMap(({ name }, curve) =>
      entries[curve].box.checked ? [`${name} ${values[curve]}`] : [],
    );
    fill(area, { "aria-valuenow": index, "aria-valuetext": `${moment}: ${reading.join(", ")}` });
  }

  find(root, "figcaption").textContent = chart.title;
  fill(area, { "aria-label": chart.title, "aria-valuemax": last });
  find(root, ".legend").append(...entries.map(({ label }) => label));
  find(root, ".legend").addEventListener("change", redraw);
  area.addEventListener("pointermove", (event) => {
    point(plot.nearest(event.clientX - area.getBoundingClientRect().left));
  });
  moveByKeys(area, last, () => cursor, point);
  // Drawing changes the height, which an observer may not do at once.
  new ResizeObserver(() => requestAnimationFrame(redraw)).observe(area);
  fillWhenOpen(find(root, "details"), () => [chartAsTable(chart)]);
  point(last);
  return root;
}

/**
 * Curves that share a scale begin with a colour each, and without flat ones if any other changes.
 * @param {import("./data.js").Chart} chart
 * @param {number} index
 */
function isShownAtFirst({ lanes, curves }, index) {
  /** @param {import("./data.js").Curve} curve */
  const changes = ({ values }) => values.some((value) => value !== values[0]);
  return lanes || (index < COLOURS && (changes(curves[index]) || !curves.some(changes)));
}

/**
 * @param {string} name
 * @param {number} index
 * @param {boolean} shown
 */
function legendEntry(name, index, shown) {
  const box = /** @type {HTMLInputElement} */ (html("input", { type: "checkbox" }));
  box.checked = shown;
  const line = svg("path", { class: "curve", d: "M1 4H21" });
  const swatch = svg(
    "svg",
    { class: penOf(index), width: 22, height: 8, "aria-hidden": "true" },
    line,
  );
  const value = html("span", { class: "value" });
  return {
    box,
    value,
    label: html("label", {}, box, swatch, html("span", { class: "title" }, name), value),
  };
}

/**
 * @param {import("./data.js").Chart} chart
 * @param {number} index
 */
function momentAt({ axis, moments, runs }, index) {
  const over = runs[index] > 1 ? `, over ${spell(runs[index])} runs` : "";
  return `At ${axis} ${spell(moments[index])}${over}`;
}

/**
 * @param {import("./data.js").Curve} curve
 * @param {number} index
 */
function valueAt({ values, lows, highs }, index) {
  const [low, high] = [lows[index] ?? null, highs[index] ?? null];
  const band =
    low === null || high === null || low === high
      ? ""
      : ` (${spellRoughly(low)} to ${spellRoughly(high)})`;
  return spellRoughly(values[index]) + band;
}

/** @param {import("./data.js").Chart} chart */
function chartAsTable({ axis, moments, curves }) {
  return renderTable({
    header: [axis, ...curves.map((curve) => curve.name)],
    rows: moments.map((moment, index) => [
      spell(moment),
      ...curves.map((curve) => valueAt(curve, index)),
    ]),
    bars: [],
  });
}
