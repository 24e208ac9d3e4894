// Lays out the page from the data that it carries.

import { renderBlock } from "./blocks.js";
import { find, html } from "./dom.js";
import { passArrowsTo } from "./keys.js";
import { results } from "./results.js";
import { offerThemes } from "./theme.js";

document.title = `${results.title} · ${results.command}`;
find(document, "#command").textContent = results.command;
find(document, "#title").textContent = results.title;
find(document, "#headline").textContent = results.headline;
find(document, "#headline").classList.toggle("refuted", results.refuted);
offerThemes(find(document, "#theme"));
passArrowsTo(".player, .space");

for (const { title, blocks } of results.sections) {
  const id = title.toLowerCase().replaceAll(" ", "-");
  const heading = html("h2", { id: `${id}-title` }, title);
  find(document, "nav").append(html("a", { href: `#${id}-section` }, title));
  find(document, "main").append(
    html(
      "section",
      { id: `${id}-section`, "aria-labelledby": heading.id },
      heading,
      ...blocks.map(renderBlock),
    ),
  );
}
