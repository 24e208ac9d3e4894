// Makes and finds elements. A string that is given as a child is always text, and never markup.

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function fill(element, attributes, children = []) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/**
 * Returns an element that the markup is known to have.
 * @param {ParentNode} root
 * @param {string} selector
 */
export function find(root, selector) {
  return /** @type {HTMLElement} */ (root.querySelector(selector));
}

/**
 * Returns a copy of what is in one of the page's templates.
 * @param {string} name
 */
export function fromTemplate(name) {
  const template = /** @type {HTMLTemplateElement} */ (find(document, `template#${name}`));
  return document.importNode(find(template.content, "*"), true);
}

/**
 * Fills a details element when it is first open, since most never are.
 * @param {HTMLElement} details
 * @param {() => Node[]} content
 */
export function fillWhenOpen(details, content) {
  if (details.hasAttribute("open")) {
    details.append(...content());
  } else {
    details.addEventListener("toggle", () => details.append(...content()), { once: true });
  }
}
