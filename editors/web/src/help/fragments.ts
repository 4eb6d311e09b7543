// Makes elements of the help's own HTML, which is part of the program and never a user's text.

import definition from "./definition.html";

function parse(html: string): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

/** The definition of Li and Le takes the place of each element that asks for it. */
export function fragment(html: string): DocumentFragment {
  const made = parse(html);
  for (const place of made.querySelectorAll("[data-definition]")) {
    place.replaceWith(parse(definition));
  }
  return made;
}
