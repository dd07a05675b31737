/** Negative if `one` is older than `other`. A prerelease comes first: 1.2.0-beta, then 1.2.0. */
export function compareVersions(one: string, other: string): number {
  const [oneCore = '', oneSuffix] = one.split(/-(.*)/);
  const [otherCore = '', otherSuffix] = other.split(/-(.*)/);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const bySuffix =
    oneSuffix && otherSuffix
      ? compare(oneSuffix, otherSuffix)
      : Number(!oneSuffix) - Number(!otherSuffix);
  return compare(oneCore, otherCore) || bySuffix;
}
