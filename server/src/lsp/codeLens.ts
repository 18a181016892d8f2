import type { CodeLens } from 'vscode-languageserver';
import type { Failure, LensCommand, SystemState } from '../protocol';
import type { OpenDocument } from './openDocument';
import { countPhrase, sizePhrase } from './wording';

type Lens = readonly [title: string, command: LensCommand];

const COMPUTE: Lens = ['Compute border basis', 'borderBasis.compute'];
const CANCEL: Lens = ['Cancel', 'borderBasis.cancel'];

const FAILURES: Record<Failure, string> = {
  invalid: 'has a fault',
  'not-zero-dimensional': 'not zero-dimensional',
  'no-order-ideal': 'no order ideal',
  limit: 'stopped at a limit',
  cancelled: 'cancelled',
  crashed: 'the engine failed',
};

function lensesFor({ running, summary, failure, stale }: SystemState): Lens[] {
  const action = running ? CANCEL : COMPUTE;
  if (!summary || stale) {
    const status = running
      ? 'computing…'
      : stale
        ? 'changed since it was computed'
        : failure && FAILURES[failure.kind];
    return status ? [[status, 'borderBasis.compute'], action] : [action];
  }
  const size: Lens = [sizePhrase(summary), 'borderBasis.compute'];
  if (summary.dimension === 0) return [size, action];
  const count: Lens = [
    summary.count ? countPhrase(summary.count) : 'Count order ideals',
    'borderBasis.count',
  ];
  return [size, count, COMPUTE, ['Solve', 'borderBasis.solve'], ...(running ? [CANCEL] : [])];
}

export function codeLenses(open: OpenDocument): CodeLens[] {
  return open.parsed.entries.flatMap((entry) =>
    lensesFor(open.stateOf(entry)).map(([title, command]) => ({
      range: open.rangeOf(entry.header),
      command: { title, command, arguments: [{ uri: open.document.uri, name: entry.name }] },
    })),
  );
}
