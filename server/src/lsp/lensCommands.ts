// What the code lenses and code actions do in an editor without the panel: each answers with a message.
import type { Command } from 'vscode-languageserver';
import { formatMonomial } from '../algebra/print';
import { NO_ESTIMATE } from '../orderIdeal/count/estimate/estimateText';
import type { LensCommand, SystemAddress, SystemState } from '../protocol';
import { solutionCounts, solutionText } from '../solve/solutionText';
import type { RequestHandlers } from './requests';
import { countPhrase, sizePhrase } from './wording';
import { refusal, type Workspace } from './workspace';

const MOST_ITEMS = 20;

function firstItems(items: readonly string[], separator: string): string {
  const more =
    items.length > MOST_ITEMS ? [`and ${items.length - MOST_ITEMS} more (the bbasis command gives all)`] : [];
  return [...items.slice(0, MOST_ITEMS), ...more].join(separator);
}

const caveat = (proven: boolean) => (proven ? '' : ', with high probability');

/** The commands that make sense for a system now, under titles that stand alone in a menu. */
export function offeredCommands(uri: string, { name, running, summary }: SystemState): Command[] {
  const offer = (title: string, command: LensCommand) => ({ title, command, arguments: [{ uri, name }] });
  return [
    ...(running ? [offer(`Cancel the work on ${name}`, 'borderBasis.cancel')] : []),
    offer(`Compute border basis of ${name}`, 'borderBasis.compute'),
    ...(summary?.measured
      ? []
      : [
          offer(`Count order ideals of ${name}`, 'borderBasis.count'),
          ...(summary && !summary.count?.exact
            ? [offer(`Estimate the number of order ideals of ${name}`, 'borderBasis.estimate')]
            : []),
          offer(`Solve ${name}`, 'borderBasis.solve'),
        ]),
  ];
}

export function lensCommands(
  workspace: Workspace,
  handlers: RequestHandlers,
): Record<LensCommand, (address: SystemAddress, signal: AbortSignal) => Promise<string>> {
  function current(address: SystemAddress) {
    const { open, entry } = workspace.find(address);
    const result = open.outcomeOf(entry)?.result;
    if (!result)
      throw refusal(open.stateOf(entry).failure?.message ?? `${entry.name} changed while it was computed.`);
    return result;
  }

  async function computed(address: SystemAddress, signal: AbortSignal) {
    await handlers['borderBasis/compute'](address, signal);
    return current(address);
  }

  async function counted(
    request: 'borderBasis/count' | 'borderBasis/estimate',
    address: SystemAddress,
    signal: AbortSignal,
  ) {
    await computed(address, signal);
    await handlers[request](address, signal);
    const { count, proven } = current(address).summary;
    if (!count) return 'Cancelled.';
    const remark = count.estimate === null ? ` ${NO_ESTIMATE}` : '';
    return `${address.name}: ${countPhrase(count)}${caveat(proven)}.${remark}`;
  }

  return {
    async 'borderBasis.compute'(address, signal) {
      const { summary, staircase, analysis } = await computed(address, signal);
      const monomials = staircase.orderIdeal.map((monomial) => formatMonomial(summary.variables, monomial));
      const relations = analysis.measured?.answer.relations.map(({ polynomial }) => polynomial) ?? [];
      return `${address.name}: ${sizePhrase(summary)}. Order ideal: ${firstItems(monomials, ', ') || 'empty'}.${relations.length > 0 ? `\n${firstItems(relations, '\n')}` : ''}`;
    },
    'borderBasis.count': (address, signal) => counted('borderBasis/count', address, signal),
    'borderBasis.estimate': (address, signal) => counted('borderBasis/estimate', address, signal),
    async 'borderBasis.solve'(address, signal) {
      const result = await computed(address, signal);
      const view = await handlers['borderBasis/solutions']({ ...address, resultId: result.id }, signal);
      const { summary } = result;
      const lines = view.solutions.map((solution) => solutionText(solution, summary.variables));
      return `${address.name}: solutions: ${solutionCounts(view, summary.field)}${caveat(summary.proven)}.\n${firstItems(lines, '\n')}`;
    },
    async 'borderBasis.cancel'(address, signal) {
      await handlers['borderBasis/cancel'](address, signal);
      return 'Cancelled.';
    },
  };
}
