// The members in a ring, with a line for each pair that has had to do with each other.

import { html, svg } from "./dom.js";
import { spell } from "./numbers.js";

const RING = 130;
const LEGEND =
  "A member's area shows its nodes, and a line's width the messages between two. " +
  "The line is dashed if they have no tie: a place or a link of one that the other is attached to.";

/** @param {import("./data.js").Overlay} overlay */
export function renderOverlay({ nodes, channels }) {
  const largest = Math.min(38, 0.9 * RING * Math.sin(Math.PI / nodes.length));
  const mostNodes = Math.max(1, ...nodes);
  const mostMessages = Math.max(1, ...channels.map((channel) => channel.messages));
  const centres = nodes.map((_, member) => {
    const angle = (2 * Math.PI * member) / nodes.length - Math.PI / (nodes.length === 2 ? 1 : 2);
    return { x: RING * Math.cos(angle), y: RING * Math.sin(angle) };
  });

  const lines = channels.map(({ one, other, ties, messages }) =>
    svg(
      "path",
      {
        class: ties > 0 ? "channel" : "channel untied",
        d: `M${centres[one].x} ${centres[one].y}L${centres[other].x} ${centres[other].y}`,
        "stroke-width": 1 + (largest / 4) * (messages / mostMessages),
      },
      svg("title", {}, `${one} and ${other}: ${spell(ties)} ties, ${spell(messages)} messages`),
    ),
  );
  const members = centres.map(({ x, y }, member) =>
    svg(
      "g",
      { class: "member", transform: `translate(${x} ${y})` },
      svg("title", {}, `Member ${member}: ${spell(nodes[member])} nodes`),
      svg("circle", { class: "socket", r: largest }),
      svg("circle", { class: "load", r: largest * Math.sqrt(nodes[member] / mostNodes) }),
      svg("text", { y: 5, "text-anchor": "middle" }, String(member)),
    ),
  );

  const edge = largest + 4;
  const [left, top] = [-RING - edge, Math.min(...centres.map(({ y }) => y)) - edge];
  const bottom = Math.max(...centres.map(({ y }) => y)) + edge;
  const attributes = {
    viewBox: `${left} ${top} ${-2 * left} ${bottom - top}`,
    role: "img",
    "aria-label": "The members and their channels, as in the tables that follow",
  };
  return html(
    "figure",
    { class: "overlay" },
    svg("svg", attributes, ...lines, ...members),
    html("figcaption", {}, LEGEND),
  );
}
