import { markdownTable } from '@x/tooling/markdown-table';
import type { Figure, Outcome } from './measure.js';
import type { Row } from './suite.js';

const UNITS = [
  [1e9, 's'],
  [1e6, 'ms'],
  [1e3, 'µs'],
  [1, 'ns'],
] as const;

function duration(figure: Figure | undefined): string {
  if (!figure) return 'not run';
  const rounded = Number(figure.nanoseconds.toPrecision(3));
  const [size, unit] = UNITS.find(([size]) => rounded >= size) ?? UNITS[3];
  return `${(rounded / size).toPrecision(3)} ${unit}`;
}

const mebibytes = (figure: Figure | undefined): string =>
  figure?.peakMemory === undefined ? '–' : (figure.peakMemory / 2 ** 20).toFixed(0);

function ratioOf({ row, ours, theirs }: Outcome): number | undefined {
  if (!ours || !theirs) return undefined;
  return row.ratio === 'speed' ? theirs.nanoseconds / ours.nanoseconds : ours.nanoseconds / theirs.nanoseconds;
}

function verdict(row: Row, ratio: number | undefined, target: number | undefined): string {
  if (target === undefined) return '';
  const [sign, holds] = row.ratio === 'speed' ? ['≥', Number(ratio) >= target] : ['≤', Number(ratio) <= target];
  return `${sign} ${target}×${ratio === undefined ? '' : holds ? ': yes' : ': **no**'}`;
}

/** The outcomes as one Markdown table. */
export function formatTable(outcomes: readonly Outcome[]): string {
  const head = ['work', 'beside', 'ours', 'theirs', 'ratio', 'must reach', 'aim', 'peak MiB, ours / theirs'];
  const lines = outcomes.map((outcome) => {
    const { row, ours, theirs } = outcome;
    const ratio = ratioOf(outcome);
    return [
      row.work,
      row.beside,
      duration(ours),
      duration(theirs),
      ratio === undefined
        ? `${row.beside} cannot be built here`
        : `${ratio.toFixed(2)}× ${row.ratio === 'speed' ? 'as fast' : 'the time'}`,
      verdict(row, ratio, row.mustReach),
      verdict(row, ratio, row.aim),
      `${mebibytes(ours)} / ${mebibytes(theirs)}`,
    ];
  });
  return markdownTable(head, lines);
}
