// The keys that move along a sequence, which are the same in every widget.

/**
 * Has the arrows, Home and End move a position.
 * @param {HTMLElement} widget
 * @param {number} last
 * @param {() => number} position
 * @param {(position: number) => void} move
 */
export function moveByKeys(widget, last, position, move) {
  widget.addEventListener("keydown", (event) => {
    /** @type {Record<string, number | undefined>} */
    const targets = { ArrowLeft: position() - 1, ArrowRight: position() + 1, Home: 0, End: last };
    const target = targets[event.key];
    if (target !== undefined && isForWidget(event)) {
      event.preventDefault();
      move(Math.max(0, Math.min(last, target)));
    }
  });
}

/**
 * While nothing has the focus, lets an arrow key give it to the first widget in view, and move that.
 * @param {string} selector
 */
export function passArrowsTo(selector) {
  document.body.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (target !== document.body || !/^Arrow(Left|Right)$/.test(key) || !isForWidget(event)) {
      return;
    }
    const widget = [...document.querySelectorAll(selector)].find((candidate) => {
      const { top, bottom } = candidate.getBoundingClientRect();
      return bottom > 0 && top < innerHeight;
    });
    if (widget instanceof HTMLElement) {
      event.preventDefault();
      widget.focus({ preventScroll: true });
      widget.dispatchEvent(new KeyboardEvent("keydown", { key }));
    }
  });
}

/**
 * Leaves the browser its own short cuts, and the keys that scroll a picture.
 * @param {KeyboardEvent} event
 */
export function isForWidget({ altKey, ctrlKey, metaKey, target }) {
  return !(
    altKey ||
    ctrlKey ||
    metaKey ||
    (target instanceof Element && target.matches(".canvas"))
  );
}
