import { closest } from 'fastest-levenshtein';
import { columnKey, FIELD_TABLE, fieldNamed, FIELDS } from '../../catalog/fields';
import { Problem } from '../../report';

/** Refuses a mistake in the `columns` setting, which would otherwise be ignored in silence. */
export function checkColumns(columns: Record<string, string | null>, facts: string[]): void {
  const factKeys = facts.map(columnKey);
  for (const [name, heading] of Object.entries(columns)) {
    const [field, isFact] = [fieldNamed(name), factKeys.includes(columnKey(name))];
    if (isFact) continue;
    if (!field) {
      const isBackwards = heading && fieldNamed(heading);
      const advice = isBackwards
        ? `Ours comes first: "${heading}": "${name}".`
        : `The nearest is "${closest(name.toLowerCase(), [...FIELDS, ...facts])}". A fact of your own must be listed in "moreFacts" too.`;
      throw new Problem(
        `dogville.json: "${name}" in "columns" is not one of DogVille's columns. ${advice}`,
      );
    }
    if (heading !== null && FIELD_TABLE[field].published === 'if listed') {
      throw new Problem(
        `dogville.json: "columns" maps "${name}", which "facts" does not list. Add it to "moreFacts" to publish it.`,
      );
    }
  }
}
