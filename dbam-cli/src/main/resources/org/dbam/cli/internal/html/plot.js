// Draws the axes, the curves and the bands of a chart, at a given width.

import { fill, svg } from "./dom.js";
import { multiples, roundStep, spellTick } from "./numbers.js";

/** @typedef {import("./data.js").Chart} Chart */
/** @typedef {(value: number) => number} Scale */
/** @typedef {{ height: number, grid: Element[], scale: (place: number) => Scale }} Frame */

/** The style sheet has so many, and three patterns of dashes. */
export const COLOURS = 8;

const MARGIN = { left: 52, right: 18, top: 10, bottom: 40 };
const PLOT_HEIGHT = 280;
const MOST_STAIRS = 30;
const LANE = { title: 20, height: 28, gap: 6 };

/**
 * Returns the classes that set a curve apart from the others.
 * @param {number} index
 */
export function penOf(index) {
  return `colour-${index % COLOURS} dashes-${Math.floor(index / COLOURS)}`;
}

/**
 * @param {Chart} chart
 * @param {number[]} shown the numbers of the curves to draw
 * @param {number} width
 */
export function drawPlot(chart, shown, width) {
  const right = width - MARGIN.right;
  const [start, end] = [chart.moments[0], chart.moments[chart.moments.length - 1]];
  /** @type {Scale} */
  const x = (moment) =>
    MARGIN.left + (right - MARGIN.left) * ((moment - start) / (end - start || 1));
  const xs = chart.moments.map(x);
  const curves = shown.map((index) => chart.curves[index]);
  const { height, grid, scale } = chart.lanes
    ? laneFrame(curves, right)
    : sharedFrame(curves, right);
  const bottom = MARGIN.top + height;

  const rule = svg("line", { class: "cursor", y1: MARGIN.top, y2: bottom });
  const dots = curves.map(() => svg("circle", { r: 3.5 }));
  const traces = curves.map((curve, place) =>
    svg(
      "g",
      { class: penOf(shown[place]) },
      ...trace(curve, xs, scale(place), chart.lanes),
      dots[place],
    ),
  );
  if (!chart.lanes) {
    widenCovered(curves, traces);
  }
  const size = { width, height: bottom + MARGIN.bottom, "aria-hidden": "true" };
  return {
    element: svg("svg", size, ...grid, ...timeAxis(chart, x, right, bottom), rule, ...traces),

    /** @param {number} index */
    point(index) {
      fill(rule, { x1: xs[index], x2: xs[index] });
      dots.forEach((dot, place) => {
        fill(dot, { cx: xs[index], cy: scale(place)(curves[place].values[index]) });
      });
    },

    /** @param {number} pixel */
    nearest(pixel) {
      const distances = xs.map((at) => Math.abs(at - pixel));
      return distances.lastIndexOf(Math.min(...distances));
    },
  };
}

/**
 * Lets a curve show on both sides of the equal ones that are drawn over it.
 * @param {import("./data.js").Curve[]} curves
 * @param {SVGElement[]} traces
 */
function widenCovered(curves, traces) {
  const courses = curves.map(({ values }) => values.join());
  courses.forEach((course, place) => {
    const covering = courses.slice(place + 1).filter((other) => other === course);
    traces[place].style.setProperty("--covering", String(covering.length));
  });
}

/**
 * Lays out one scale for all curves, from 0 to a round number.
 * @param {import("./data.js").Curve[]} curves
 * @param {number} right
 * @returns {Frame}
 */
function sharedFrame(curves, right) {
  const most = Math.max(
    1,
    ...curves.map(({ values, highs }) => Math.max(...values, ...highs.map(Number))),
  );
  const whole = curves.every(({ values }) => values.every(Number.isInteger));
  const step = Math.max(whole ? 1 : 0, roundStep(most, 6));
  const top = Math.ceil(most / step) * step;
  /** @type {Scale} */
  const y = (value) => MARGIN.top + PLOT_HEIGHT * (1 - Math.max(0, value) / top);
  const grid = multiples(step, 0, top).flatMap((value) => gridLine(value, y, right));
  return { height: PLOT_HEIGHT, grid, scale: () => y };
}

/**
 * Lays out a lane from 0 to 1 for each curve, under its name.
 * @param {import("./data.js").Curve[]} curves
 * @param {number} right
 * @returns {Frame}
 */
function laneFrame(curves, right) {
  const pitch = LANE.title + LANE.height + LANE.gap;
  /** @type {Frame["scale"]} */
  const scale = (place) => (value) =>
    MARGIN.top + place * pitch + LANE.title + LANE.height * (1 - value);
  const grid = curves.flatMap(({ name }, place) => [
    svg("text", { class: "lane-title", x: MARGIN.left, y: scale(place)(1) - 7 }, name),
    ...[0, 1].flatMap((value) => gridLine(value, scale(place), right)),
  ]);
  return { height: curves.length * pitch, grid, scale };
}

/**
 * @param {number} value
 * @param {Scale} y
 * @param {number} right
 */
function gridLine(value, y, right) {
  return [
    svg("line", { class: "grid", x1: MARGIN.left, x2: right, y1: y(value), y2: y(value) }),
    svg("text", { x: MARGIN.left - 8, y: y(value) + 4, "text-anchor": "end" }, spellTick(value)),
  ];
}

/**
 * @param {Chart} chart
 * @param {Scale} x
 * @param {number} right
 * @param {number} bottom
 */
function timeAxis({ axis, moments }, x, right, bottom) {
  const [start, end] = [moments[0], moments[moments.length - 1]];
  const parts = Math.max(2, (right - MARGIN.left) / 70);
  const step = Math.max(axis === "step" ? 1 : 0, roundStep(end - start || 1, parts));
  const ticks = end > start ? multiples(step, start, end) : [start];
  return [
    ...ticks.flatMap((tick) => [
      svg("line", { class: "grid", x1: x(tick), x2: x(tick), y1: bottom, y2: bottom + 5 }),
      svg("text", { x: x(tick), y: bottom + 19, "text-anchor": "middle" }, spellTick(tick)),
    ]),
    svg("text", { x: (MARGIN.left + right) / 2, y: bottom + 36, "text-anchor": "middle" }, axis),
  ];
}

/**
 * Returns a curve over its band. A count that has few values changes at once, so it is a staircase,
 * which in a lane is filled.
 * @param {import("./data.js").Curve} curve
 * @param {number[]} xs
 * @param {Scale} y
 * @param {boolean} inLane
 */
function trace({ values, lows, highs }, xs, y, inLane) {
  /** @param {(number | null)[]} numbers */
  const points = (numbers) =>
    numbers.flatMap((number, index) => (number === null ? [] : [`${xs[index]} ${y(number)}`]));
  const line = svg("path", { class: "curve", d: `M${points(values).join("L")}` });
  if (lows.length > 0) {
    const outline = [...points(highs), ...points(lows).reverse()];
    return [svg("path", { class: "band", d: `M${outline.join("L")}Z` }), line];
  }
  if (Math.max(...values) - Math.min(...values) > MOST_STAIRS) {
    return [line];
  }
  const stairs = `M${xs[0]} ${y(values[0])}${values.map((value, index) => `H${xs[index]}V${y(value)}`).join("")}`;
  const under = inLane ? [svg("path", { class: "filling", d: `${stairs}V${y(0)}H${xs[0]}Z` })] : [];
  return [...under, svg("path", { class: "curve", d: stairs })];
}
