// Labelled values, and tables with bars.

import { html } from "./dom.js";

/** @param {import("./data.js").Fact[]} facts */
export function renderFacts(facts) {
  const items = facts.map(({ label, value }) =>
    html("div", {}, html("dt", {}, label), html("dd", {}, value)),
  );
  return html("dl", { class: "facts" }, ...items);
}

/** @param {Omit<import("./data.js").Table, "kind">} table */
export function renderTable({ header, rows, bars }) {
  const longest = Math.max(...bars);
  const head = html("tr", {}, ...header.map((name) => html("th", { scope: "col" }, name)));
  const body = rows.map(([name, ...cells], index) => {
    const row = html(
      "tr",
      {},
      html("th", { scope: "row" }, name),
      ...cells.map((cell) => html("td", {}, cell)),
    );
    if (longest > 0) {
      row.append(barCell(bars[index] / longest));
    }
    return row;
  });
  const table = html("table", {}, html("thead", {}, head), html("tbody", {}, ...body));
  // Whatever may scroll must be within reach of the keyboard.
  return html(
    "div",
    { class: "table", tabindex: 0, role: "group", "aria-label": `Table by ${header[0]}` },
    table,
  );
}

/** @param {number} share */
function barCell(share) {
  const bar = html("div");
  bar.style.width = `${100 * share}%`;
  return html("td", { class: "bar", "aria-hidden": "true" }, bar);
}
