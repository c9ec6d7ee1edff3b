/** The double with the fewest digits that rounds to the same 32-bit float: 0.1 for 0.10000000149011612. */
export function shortestF32(value: number): number {
  const single = Math.fround(value);
  if (single === 0 || !Number.isFinite(single)) return single;
  const isPowerOfTwo = Number.isInteger(Math.log2(Math.abs(single)));
  for (let digits = 1; digits < 9; digits++) {
    const candidate = Number(single.toPrecision(digits));
    if (Math.fround(candidate) === single) return candidate;
    // What rounds to a power of two reaches twice as far above it as below, so the nearest digits may miss.
    const above = isPowerOfTwo ? Number((single * (1 + 2 ** -26)).toPrecision(digits)) : candidate;
    if (Math.fround(above) === single) return above;
  }
  return Number(single.toPrecision(9));
}

/** Text that `Number` reads back as the same float, the sign of zero included. */
export function floatText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
