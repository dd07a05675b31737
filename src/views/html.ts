/** Markup that is safe to insert. Only `html` and `trusted` make it, so text stays text. */
export class Html {
  constructor(readonly markup: string) {}
}

/** `false`, `null` and `undefined` draw nothing, so that `condition && html` reads well. */
export type Content = Html | string | number | false | null | undefined | readonly Content[];

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(toMarkup).join('');
  if (typeof content !== 'string' && typeof content !== 'number') return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Each template's parts with their whitespace collapsed, cached since every dog reuses them. */
const tidied = new WeakMap<TemplateStringsArray, string[]>();

/** Escapes every value. A line break in the template, with its indent, counts as one space. */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  const parts = tidied.get(template) ?? template.map((part) => part.replace(/\s*\n\s*/g, ' '));
  tidied.set(template, parts);
  return new Html(
    parts.reduce((markup, part, index) => markup + toMarkup(values[index - 1]) + part),
  );
}

/** For markup that the owner wrote as markup, never for text. */
export function trusted(markup: string): Html {
  return new Html(markup);
}
