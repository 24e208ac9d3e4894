// Steps through the frames of a run.

import { find, fromTemplate } from "./dom.js";
import { offerZoom, renderView, reveal } from "./figure.js";
import { isForWidget, moveByKeys } from "./keys.js";

const FRAME_MILLISECONDS = 900;

/** @param {import("./data.js").Player} player */
export function renderPlayer(player) {
  const root = fromTemplate("player");
  const slider = /** @type {HTMLInputElement} */ (find(root, "input"));
  const last = player.frames.length - 1;
  const at = () => slider.valueAsNumber;
  const following = () => (at() < last ? at() + 1 : player.loop);
  let timer = 0;

  /** @param {boolean} playing */
  function setPlaying(playing) {
    clearInterval(timer);
    timer = playing ? setInterval(advance, FRAME_MILLISECONDS) : 0;
    find(root, ".play").textContent = playing ? "Pause" : "Play";
    // A screen reader could not keep up.
    find(root, ".caption").setAttribute("aria-live", playing ? "off" : "polite");
  }

  function advance() {
    showFrame(root, player, following() ?? last);
    if (following() === null) {
      setPlaying(false);
    }
  }

  function togglePlaying() {
    if (timer === 0 && at() === last) {
      showFrame(root, player, 0);
    }
    setPlaying(timer === 0);
  }

  /** @param {number} frame */
  function seek(frame) {
    setPlaying(false);
    showFrame(root, player, frame);
  }

  find(root, ".first").addEventListener("click", () => seek(0));
  find(root, ".previous").addEventListener("click", () => seek(Math.max(0, at() - 1)));
  find(root, ".play").addEventListener("click", togglePlaying);
  find(root, ".next").addEventListener("click", () => seek(following() ?? last));
  find(root, ".last").addEventListener("click", () => seek(last));
  slider.addEventListener("input", () => seek(at()));
  moveByKeys(root, last, at, seek);
  root.addEventListener("keydown", (event) => {
    if (event.key === " " && isForWidget(event) && !(event.target instanceof HTMLButtonElement)) {
      event.preventDefault();
      togglePlaying();
    }
  });
  // A click on a picture then gives the player the keys.
  root.tabIndex = -1;

  root.setAttribute("aria-label", player.title);
  slider.max = String(last);
  markLoop(find(root, ".loop-span"), player);
  offerZoom(root);
  showFrame(root, player, player.first);
  // Nothing can scroll until the player is in the page.
  requestAnimationFrame(() => revealHighlights(root));
  return root;
}

/**
 * @param {HTMLElement} root
 * @param {import("./data.js").Player} player
 * @param {number} index
 */
function showFrame(root, { frames, loop }, index) {
  const { title, detail, inLoop, views } = frames[index];
  const slider = /** @type {HTMLInputElement} */ (find(root, "input"));
  const atEnd = index === frames.length - 1;
  slider.valueAsNumber = index;
  slider.setAttribute("aria-valuetext", title);
  find(root, ".position").textContent = `frame ${index + 1} of ${frames.length}`;
  find(root, ".caption strong").textContent = title;
  find(root, ".caption .badge").hidden = !inLoop;
  find(root, ".detail").textContent = detail;
  find(root, ".stage").replaceChildren(...views.map(renderView));
  revealHighlights(root);

  // A button that was really disabled would lose the focus, and the player its keys.
  const idle = {
    first: index === 0,
    previous: index === 0,
    next: atEnd && loop === null,
    last: atEnd,
  };
  for (const [button, isIdle] of Object.entries(idle)) {
    find(root, `.${button}`).setAttribute("aria-disabled", String(isIdle));
  }
}

/** @param {HTMLElement} root */
function revealHighlights(root) {
  for (const canvas of root.querySelectorAll(".canvas")) {
    const highlighted = [...canvas.querySelectorAll(".highlighted")];
    // The first is revealed last, and so is in view even if they cannot all be.
    for (const node of highlighted.reverse()) {
      reveal(node, canvas);
    }
  }
}

/**
 * Brackets the stretch of the slider that repeats for ever.
 * @param {HTMLElement} bracket
 * @param {import("./data.js").Player} player
 */
function markLoop(bracket, { frames }) {
  const start = frames.findIndex((frame) => frame.inLoop);
  bracket.hidden = start < 0;
  bracket.style.width = `${100 - (100 * start) / Math.max(1, frames.length - 1)}%`;
}
