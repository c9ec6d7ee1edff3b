/** What to fuzz, and which failures are right. */
export interface FuzzOptions {
  /** Valid inputs to start from. */
  readonly corpus: readonly Uint8Array[];
  /** How many mutants a short run tries. `FUZZ_SCALE` multiplies it. */
  readonly runs: number;
  /** Parses one mutant of `corpus[index]`. */
  readonly parse: (input: Uint8Array, index: number) => void;
  /** Whether a thrown value is the parser's own error. */
  readonly isRefusal: (error: unknown) => boolean;
}

/** A mutated input, and the index of the corpus entry that it came from. */
export interface Mutant {
  readonly input: Uint8Array;
  readonly index: number;
}

type Random = (below: number) => number;

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const EDGE_BYTES = [0x00, 0x01, 0x7f, 0x80, 0xc0, 0xfe, 0xff];
const EDGE_WORDS = [0, 0xffff, 0x400_0000, 0x400_0001, 0x800_0000, 0x7fff_ffff, 0xffff_ffff];

/** A xorshift generator: the same seed gives the same mutants on every machine. */
function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e37_79b1) | 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

function mutate(bytes: number[], donor: Uint8Array, random: Random): void {
  const at = random(bytes.length);
  const pick = (from: ArrayLike<number>): number => from[random(from.length)] ?? 0;
  const edits: (() => unknown)[] = [
    () => bytes.splice(at, 1, (bytes[at] ?? 0) ^ (1 << random(8))),
    () => bytes.splice(at, 1, ((bytes[at] ?? 0) + random(17) - 8) & 0xff),
    () => bytes.splice(at, 1, random(256)),
    () => bytes.splice(at, 1, pick(EDGE_BYTES)),
    () => bytes.splice(at, 1, pick(donor)),
    () => bytes.splice(at & ~3, 4, ...new Uint8Array(Uint32Array.of(pick(EDGE_WORDS)).buffer)),
    () => bytes.splice(at, 1 + random(8)),
    () => bytes.splice(at),
    () => bytes.splice(at, 0, ...donor.subarray(random(donor.length)).subarray(0, 1 + random(16))),
    () => bytes.splice(at, 0, ...new Array<number>(1 + random(200)).fill(bytes[at] ?? 0)),
  ];
  edits[random(edits.length)]!();
}

/** Yields `runs` times `FUZZ_SCALE` mutants of the corpus, chosen by `FUZZ_SEED`. */
export function* mutants(corpus: readonly Uint8Array[], runs: number): Generator<Mutant> {
  const random = seeded(SEED);
  for (let run = 0; run < runs * SCALE; run++) {
    const index = random(corpus.length);
    const bytes = Array.from(corpus[index]!);
    for (let edits = 1 + random(2) * random(4); edits > 0; edits--)
      mutate(bytes, corpus[random(corpus.length)]!, random);
    yield { input: Uint8Array.from(bytes), index };
  }
}

/**
 * Feeds mutants to a parser, and throws with the input in hex when anything but a refusal comes out.
 * A test should check that both counts are above zero, or the corpus did not reach the parser.
 */
export function fuzz({ corpus, runs, parse, isRefusal }: FuzzOptions): { accepted: number; refused: number } {
  const counts = { accepted: 0, refused: 0 };
  for (const { input, index } of mutants(corpus, runs)) {
    try {
      parse(input, index);
      counts.accepted++;
    } catch (error) {
      if (!isRefusal(error)) {
        const hex = Buffer.from(input).toString('hex');
        throw new Error(`seed ${SEED}, corpus entry ${index}: ${hex} threw ${error}`, { cause: error });
      }
      counts.refused++;
    }
  }
  return counts;
}
