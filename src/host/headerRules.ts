import { ruleMatcher } from '../site/settings/ruleMatcher';
import type { Hosting } from '../site/site';

/** Values by lower-case name. */
export type HeaderValues = Record<string, string>;

/** A made-up address that matches only site-wide rules, for looking up the site-wide headers. */
export const ANY_OTHER_ADDRESS = '/any-other-address';

/**
 * Capitalizes header names, as in `Cache-Control`. Azure's emulator overrides its own headers only
 * when the case matches.
 */
export function capitalized(headers: HeaderValues): HeaderValues {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
      value,
    ]),
  );
}

/**
 * Gives the headers of an address as Firebase does: every matching rule counts, and the last wins.
 * An address is percent-encoded, and starts with the slash of the site's root.
 */
export function headerRules(hosting: Hosting): (address: string) => Readonly<HeaderValues> {
  const rules = (hosting.headers ?? []).map((rule, index) => ({
    index,
    matches: ruleMatcher(rule),
    values: Object.fromEntries(rule.headers.map(({ key, value }) => [key.toLowerCase(), value])),
  }));
  // A site has thousands of addresses and few sets of headers, so equal sets are one object.
  const byRules = new Map<string, HeaderValues>();
  return (address) => {
    const matching = rules.filter(({ matches }) => matches(address));
    const key = matching.map(({ index }) => index).join();
    if (!byRules.has(key))
      byRules.set(
        key,
        Object.fromEntries(matching.flatMap(({ values }) => Object.entries(values))),
      );
    return byRules.get(key)!;
  };
}
