/** The double with the fewest digits that rounds to the same 32-bit float: 0.1 for 0.10000000149011612. */
export function shortestF32(value: number): number {
  const single = Math.fround(value);
  if (single === 0 || !Number.isFinite(single)) return single;
  for (let digits = 1; digits < 9; digits++) {
    const candidate = Number(single.toPrecision(digits));
    if (Math.fround(candidate) === single) return candidate;
  }
  return Number(single.toPrecision(9));
}

/** Text that `Number` reads back as the same float, the sign of zero included. */
export function floatText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
