import { InvalidArgumentError } from 'commander';

/** Rejects an empty value, as from an unset shell variable, which would mean the current folder. */
export function parseName(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('It is empty.');
  return text;
}

export function parseWebAddress(text: string): URL {
  if (/^https?:\/\//i.test(text.trim()) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('Give the whole address, such as https://example.org/.');
}
