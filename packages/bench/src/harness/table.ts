import { markdownTable } from '@x/tooling/markdown-table';
import { type Figure, type Outcome, ratioOf } from './measure.js';
import type { Row } from './suite.js';

const TIME_UNITS = ['ns', 'µs', 'ms', 's'];
const BYTE_UNITS = ['B', 'kB', 'MB'];

const round = (value: number): number => Number(value.toPrecision(3));

function amount({ unit }: Row, figure: Figure | undefined): string {
  if (!figure) return 'not run';
  if (unit === 'rate') return `${round(1e9 / figure.value).toLocaleString('en')}/s`;
  if (unit === 'instructions') return Math.round(figure.value).toLocaleString('en');
  const [units, value] = [unit === 'bytes' ? BYTE_UNITS : TIME_UNITS, round(figure.value)];
  const power = Math.max(
    0,
    units.findLastIndex((_, index) => value >= 1000 ** index),
  );
  return `${(value / 1000 ** power).toPrecision(3)} ${units[power]}`;
}

const mebibytes = (figure: Figure | undefined): string =>
  figure?.peakMemory === undefined ? '–' : (figure.peakMemory / 2 ** 20).toFixed(0);

function verdict(row: Row, ratio: number | undefined, target: number | undefined): string {
  if (target === undefined) return '';
  const [sign, holds] = row.ratio === 'speed' ? ['≥', Number(ratio) >= target] : ['≤', Number(ratio) <= target];
  return `${sign} ${target}×${ratio === undefined ? '' : holds ? ': yes' : ': **no**'}`;
}

/** The ratio of an outcome in words, such as "0.25× the time". */
export function describeRatio(outcome: Outcome): string {
  const [{ row }, ratio] = [outcome, ratioOf(outcome)];
  if (ratio === undefined) return `${row.beside} cannot run this here`;
  if (row.unit === 'instructions') return `${ratio.toFixed(3)}× the instructions`;
  const words = row.ratio === 'speed' ? 'as fast' : row.unit === 'bytes' ? 'the memory' : 'the time';
  return `${ratio.toFixed(2)}× ${words}`;
}

const HEAD = ['work', 'beside', 'ours', 'theirs', 'ratio'];

function resultCells(outcome: Outcome): string[] {
  const { row, ours, theirs, ratios } = outcome;
  const spread = ratios ? ` (${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})` : '';
  return [row.work, row.beside, amount(row, ours), amount(row, theirs), describeRatio(outcome) + spread];
}

/** The outcomes as a Markdown table for users, with the results alone. */
export function formatSummary(outcomes: readonly Outcome[]): string {
  return markdownTable(HEAD, outcomes.map(resultCells));
}

/** The outcomes as a Markdown table for contributors, with the targets and the peak memory. */
export function formatTable(outcomes: readonly Outcome[]): string {
  const lines = outcomes.map((outcome) => {
    const { row, ours, theirs } = outcome;
    const verdicts = [row.mustReach, row.aim].map((target) => verdict(row, ratioOf(outcome), target));
    return [...resultCells(outcome), ...verdicts, `${mebibytes(ours)} / ${mebibytes(theirs)}`];
  });
  return markdownTable([...HEAD, 'must reach', 'aim', 'peak MiB, ours / theirs'], lines);
}
