/** Caches a function of one text. A sheet of 100,000 rows has few different values in a column. */
export function memoize<Value>(read: (text: string) => Value): (text: string) => Value {
  const cache = new Map<string, Value>();
  return (text) => {
    if (!cache.has(text)) cache.set(text, read(text));
    return cache.get(text) as Value;
  };
}
