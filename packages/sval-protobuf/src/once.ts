/** Makes a function that works out its result once for each object, and keeps it for as long as that object lives. */
export function once<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!;
}
