import fs from 'node:fs';
import path from 'node:path';
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { validate, type Schema, type ValidationError } from 'jsonschema';
import { textEncoding } from '../../records/text';
import { Problem } from '../../report';

/** Reads a site file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readTextFile(file: string): string {
  const bytes = fs.readFileSync(file);
  const encoding = textEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD');
    throw new Problem(
      `${path.basename(file)}, line ${readable.split('\n').length}: ` +
        'a letter is in an old encoding. Save the file as UTF-8.',
    );
  }
}

function repeatedKey(node: Node): Node | undefined {
  const children = node.children ?? [];
  const keys = node.type === 'object' ? children.map((property) => property.children?.[0]) : [];
  const repeated = keys.find(
    (key, index) => keys.findIndex((other) => other?.value === key?.value) < index,
  );
  return repeated ?? children.map(repeatedKey).find(Boolean);
}

/** JSON.parse names no line, and of a key given twice it silently keeps the last. */
function checkSyntax(name: string, text: string): void {
  const at = (offset: number): string =>
    `${name}, line ${text.slice(0, offset).split('\n').length}`;
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { disallowComments: true });
  if (errors[0]) {
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new Problem(
      `${at(errors[0].offset)}: this is not valid JSON (${cause}). ` +
        'Use straight double quotes, a comma between entries but none after the last, and no comments.',
    );
  }
  const key = tree && repeatedKey(tree);
  if (key) throw new Problem(`${at(key.offset)}: "${key.value}" is given twice. Keep one of them.`);
}

function describeMistake({ name, argument, property, message, schema }: ValidationError): string {
  const key = property.replace(/^instance\.?/, '');
  const subject = key ? `"${key}"` : 'the file';
  if (name === 'additionalProperties') {
    const known = Object.keys((schema as Schema).properties ?? {}).filter(
      (other) => other !== '$schema',
    );
    return `"${key && `${key}.`}${argument}" is not a setting. Use one of: ${known.join(', ')}.`;
  }
  if (name === 'required') return `${subject} lacks "${argument}". Add it.`;
  if (name === 'type') return `${subject} must be of type ${(argument as string[]).join(' or ')}.`;
  if (name === 'enum') return `${subject} must be one of: ${(argument as string[]).join(', ')}.`;
  return `${subject} ${message}.`;
}

/** Reads a file that an owner edits, and reports each mistake by its line or key. `tidy` runs before the check. */
export function readJsonFile<Shape>(
  file: string,
  schema: object,
  tidy = (value: unknown): unknown => value,
): Shape {
  const name = path.basename(file);
  const text = readTextFile(file);
  checkSyntax(name, text);
  const value = tidy(JSON.parse(text));
  const { errors } = validate(value, schema);
  if (errors.length > 0) {
    throw new Problem(errors.map((error) => `${name}: ${describeMistake(error)}`).join('\n'));
  }
  return value as Shape;
}
