// The verdict on a property, which opens to show any evidence.

import { fillWhenOpen, html } from "./dom.js";

/**
 * @param {import("./data.js").Judgement} judgement
 * @param {boolean} open
 * @param {(block: import("./data.js").Block, index: number) => Element} render
 */
export function renderJudgement({ property, verdict, reason, evidence }, open, render) {
  const line = [
    html("span", { class: `badge ${verdict}` }, verdict),
    html("strong", {}, property),
    html("span", { class: "reason" }, reason),
  ];
  if (evidence.length === 0) {
    return html("div", { class: "judgement" }, html("p", { class: "line" }, ...line));
  }
  const details = html(
    "details",
    { class: "judgement" },
    html("summary", { class: "line" }, ...line),
  );
  details.toggleAttribute("open", open);
  fillWhenOpen(details, () => evidence.map(render));
  return details;
}
