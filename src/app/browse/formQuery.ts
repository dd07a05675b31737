/** What the search form holds, as the query of an address with its `?`. Empty if it holds nothing. */
export function formQuery(form: HTMLFormElement): string {
  const filled = ([...new FormData(form)] as [string, string][]).filter(([, value]) => value);
  return filled.length > 0 ? `?${new URLSearchParams(filled).toString()}` : '';
}
