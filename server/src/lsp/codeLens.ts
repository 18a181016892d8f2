import type { CodeLens } from 'vscode-languageserver';
import { roundedText } from '../orderIdeal/count/estimate/estimateText';
import type { Failure, LensCommand, Summary, SystemState } from '../protocol';
import type { OpenDocument } from './openDocument';
import { countPhrase, grouped, relationsPhrase } from './wording';

type Lens = readonly [title: string, command: LensCommand];

/** In characters: half of a window of 1440 x 900 with the side bar open. */
const LONGEST_LINE = 60;

const COMPUTE: Lens = ['Compute border basis', 'borderBasis.compute'];
const ESTIMATE: Lens = ['Estimate', 'borderBasis.estimate'];
const CANCEL: Lens = ['Cancel', 'borderBasis.cancel'];

const FAILURES: Record<Failure, string> = {
  invalid: 'has a fault',
  'not-zero-dimensional': 'not zero-dimensional',
  'no-order-ideal': 'no order ideal',
  limit: 'stopped at a limit',
  cancelled: 'cancelled',
  crashed: 'the engine failed',
};

export function lensesFor({ running, summary, failure, stale }: SystemState): Lens[] {
  const action = running ? CANCEL : COMPUTE;
  if (!summary || stale) {
    const status = running
      ? 'computing…'
      : stale
        ? 'changed since it was computed'
        : failure && FAILURES[failure.kind];
    return status ? [[status, 'borderBasis.compute'], action] : [action];
  }
  const { dimension, proven, count, measured } = summary;
  if (measured)
    return [
      [relationsPhrase(measured), 'borderBasis.compute'],
      running ? CANCEL : ['Plot', 'borderBasis.compute'],
    ];
  const size = `${dimension === 0 ? 'no solutions' : `dimension ${dimension}`}${proven ? '' : ', unproven'}`;
  if (dimension === 0) return [[size, 'borderBasis.compute'], action];
  // The count comes last: where the line is cut after all, Solve stays in view.
  const line = (countTitle: string): Lens[] => [
    [size, 'borderBasis.compute'],
    running ? CANCEL : ['Basis', 'borderBasis.compute'],
    ['Solve', 'borderBasis.solve'],
    [countTitle, 'borderBasis.count'],
  ];
  const plain = countTitles(count).map(line);
  const wasStopped = count && !count.exact && count.estimate === undefined;
  const lines = wasStopped ? [...plain.map((lenses) => [...lenses, ESTIMATE]), ...plain] : plain;
  const fits = (lenses: Lens[]) => lenses.map(([title]) => title).join(' | ').length <= LONGEST_LINE;
  return lines.find(fits) ?? lines[lines.length - 1];
}

/** Longest first. Digits are cut off, not rounded, so that a lower bound stays one. */
function countTitles(count: Summary['count']): string[] {
  if (!count) return ['Count order ideals', 'Count'];
  const { value, exact, estimate } = count;
  if (estimate) {
    const number = roundedText(estimate.value);
    return [`estimated ${number} order ideals`, `estimated ${number}`];
  }
  const number =
    value.length > 6
      ? `${exact ? '≈' : '≥'} ${value[0]}.${value[1]}e${value.length - 1}`
      : `${exact ? '' : '≥ '}${grouped(value)}`;
  return value === '1'
    ? [countPhrase(count), `${number} basis`]
    : [countPhrase(count), `${number} order ideals`, `${number} bases`];
}

export function codeLenses(open: OpenDocument): CodeLens[] {
  return open.parsed.entries.flatMap((entry) =>
    lensesFor(open.stateOf(entry)).map(([title, command]) => ({
      range: open.rangeOf(entry.header),
      command: { title, command, arguments: [{ uri: open.document.uri, name: entry.name }] },
    })),
  );
}
