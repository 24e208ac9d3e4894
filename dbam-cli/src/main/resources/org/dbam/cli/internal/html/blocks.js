// Chooses how each kind of block is laid out.

import { renderChart } from "./chart.js";
import { renderView } from "./figure.js";
import { renderJudgement } from "./judgement.js";
import { renderOverlay } from "./overlay.js";
import { renderPlayer } from "./player.js";
import { renderSpace } from "./space.js";
import { renderFacts, renderTable } from "./table.js";

/**
 * @param {import("./data.js").Block} block
 * @param {number} index its place among the blocks beside it
 * @returns {Element}
 */
export function renderBlock(block, index) {
  switch (block.kind) {
    case "note":
    case "figure":
      return renderView(block);
    case "facts":
      return renderFacts(block.facts);
    case "table":
      return renderTable(block);
    case "chart":
      return renderChart(block);
    case "overlay":
      return renderOverlay(block);
    case "player":
      return renderPlayer(block);
    case "judgement":
      return renderJudgement(block, index === 0, renderBlock);
    case "space":
      return renderSpace(block);
  }
}
