import type { Outcome } from './measure.js';
import { describeRatio } from './table.js';

const WIDTH = 860;
const TOP = 48;
const ROW_HEIGHT = 24;
const PEER_LEFT = 330;
const BAR_LEFT = 480;
const LONGEST_BAR = 240;

// The chart has its own background, so it can be read where the page's theme is not the system's.
const STYLE = `
  text { font: 13px system-ui, sans-serif; fill: #1f2328 }
  .back { fill: #fff } .note { fill: #59636e } .less { fill: #0969da } .more { fill: #bc4c00 }
  .peer { fill: #d8dee4 }
  @media (prefers-color-scheme: dark) {
    text { fill: #e6edf3 }
    .back { fill: #1b1b1f } .note { fill: #9198a1 } .less { fill: #4493f8 } .more { fill: #f0883e }
    .peer { fill: #3d444d }
  }`;

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function label(x: number, y: number, text: string, kind = 'plain'): string {
  return `<text class="${kind}" x="${x.toFixed(1)}" y="${y}">${escapeText(text)}</text>`;
}

function bar(kind: string, y: number, length: number, height: number): string {
  return `<rect class="${kind}" x="${BAR_LEFT}" y="${y - 4 - height / 2}" width="${length.toFixed(1)}" height="${height}"/>`;
}

/** Draws our cost in each row as a bar, over one of a fixed length for the other library's. Gives an SVG document. */
export function drawChart(outcomes: readonly Outcome[]): string {
  const costs = outcomes.map(({ ours, theirs }) => ours!.value / theirs!.value);
  const unit = LONGEST_BAR / Math.max(1, ...costs);
  const rows = outcomes.map((outcome, index) => {
    const [y, cost] = [TOP + index * ROW_HEIGHT, costs[index]!];
    return [
      label(12, y, outcome.row.work),
      label(PEER_LEFT, y, outcome.row.beside, 'note'),
      bar('peer', y, unit, 16),
      bar(cost <= 1 ? 'less' : 'more', y, cost * unit, 8),
      label(BAR_LEFT + Math.max(1, cost) * unit + 8, y, describeRatio(outcome)),
    ].join('');
  });
  const height = TOP + outcomes.length * ROW_HEIGHT - 6;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    '<title>The cost of each kind of work beside another library</title>',
    `<style>${STYLE}\n</style>`,
    '<rect class="back" width="100%" height="100%" rx="8"/>',
    label(12, 22, 'work', 'note'),
    label(PEER_LEFT, 22, 'beside', 'note'),
    label(BAR_LEFT, 22, 'our cost in colour, theirs in grey; shorter is better', 'note'),
    ...rows,
    '</svg>\n',
  ].join('\n');
}
