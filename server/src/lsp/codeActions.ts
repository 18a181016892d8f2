import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver';
import { diagnosticsOf, toProtocol } from './diagnostics';
import type { OpenDocument } from './openDocument';

/** The fixes of the diagnostics that touch a range. */
export function codeActions(open: OpenDocument, range: Range): CodeAction[] {
  const { start, end } = open.spanOf(range);
  return diagnosticsOf(open)
    .filter(({ span }) => span.start <= end && start <= span.end)
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }, _, fixes) => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toProtocol(open, diagnostic)],
        isPreferred: fixes.length === 1,
        edit: { changes: { [open.document.uri]: open.textEdits(edits) } },
      })),
    );
}
