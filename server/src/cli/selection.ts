import type { ParsedFile } from '../language/parse';
import type { Diagnostic, SystemEntry } from '../language/system';
import { UsageError, type Arguments } from './arguments';
import { fileFault, readSource } from './input';
import type { Reporter } from './reporter';

export interface Selection {
  readonly parsed: ParsedFile;
  readonly entries: readonly SystemEntry[];
  readonly diagnose: (diagnostics: readonly Diagnostic[]) => void;
}

/** Reads the file, picks the systems that `--system` asks for, and reports the faults that concern them. */
export function selectSystems(
  request: Arguments,
  reporter: Reporter,
  onlyOne = false,
): Selection | undefined {
  const [path] = request.files;
  const { text, parsed, diagnostics } = readSource(path);
  const diagnose = (found: readonly Diagnostic[]) => reporter.diagnose(path, text, found);
  if (!parsed || parsed.entries.length === 0) {
    const explained = diagnostics.some(({ severity }) => severity === 'error');
    const missing = fileFault('no-system', 'The file holds no system. Write one with "ideal" or "points".');
    diagnose(explained ? diagnostics : [...diagnostics, missing]);
    return undefined;
  }

  const name = request.text('system');
  const entries = parsed.entries.filter((entry) => name === undefined || entry.name === name);
  const names = () => parsed.entries.map((entry) => entry.name).join(', ');
  if (entries.length === 0)
    throw new UsageError(`The file has no system "${name ?? ''}". It has ${names()}.`);
  if (onlyOne && entries.length > 1) {
    throw new UsageError(`${request.command} writes one system. Choose it with --system: ${names()}.`);
  }

  const others = name === undefined ? [] : parsed.entries.filter((entry) => entry.name !== name);
  const concerns = (diagnostic: Diagnostic) =>
    entries.some(({ fault }) => fault?.span.start === diagnostic.span.start) ||
    !others.some(
      ({ extent }) => extent.start <= diagnostic.span.start && diagnostic.span.start <= extent.end,
    );
  diagnose(name === undefined ? diagnostics : diagnostics.filter(concerns));
  return { parsed, entries, diagnose };
}
