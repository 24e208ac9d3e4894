// The data of the page.

import { find } from "./dom.js";

/** @type {import("./data.js").Data} */
export const results = JSON.parse(find(document, "#data").textContent);
