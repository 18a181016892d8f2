// Edits that a click in the panel makes. The result follows them, and their undoing, without a save.
import { createHash } from 'node:crypto';
import * as vscode from 'vscode';
import type { SystemAddress, SystemChange } from '../../server/src/protocol';
import { showDocument, toRange } from './editors';
import { showError } from './errors';
import { servedDocument, type LanguageServer } from './languageServer';

/** The fingerprints of the text on either side of one edit. */
interface Step {
  readonly before: string;
  readonly after: string;
  readonly name: string;
}

function fingerprint(document: vscode.TextDocument): string {
  return createHash('sha256').update(document.getText()).digest('base64');
}

export class ClickEdits implements vscode.Disposable {
  private readonly steps = new WeakMap<vscode.TextDocument, Step[]>();
  private readonly subscription: vscode.Disposable;

  constructor(private readonly server: LanguageServer) {
    this.subscription = server.onDidSendChange(({ document, reason }) => {
      // Only undo and redo have a reason.
      if (reason !== undefined) this.followHistory(document);
    });
  }

  async apply({ uri, name }: SystemAddress, change: SystemChange): Promise<void> {
    const document = servedDocument(uri);
    if (!document) throw new Error('The file is closed. Open it to change it.');
    const seenVersion = document.version;
    const { version, edits } = await this.server.request('borderBasis/edit', { uri, name, change });
    if (edits.length === 0) return;
    const edit = new vscode.WorkspaceEdit();
    for (const { range, newText } of edits) edit.replace(document.uri, toRange(range), newText);
    const before = fingerprint(document);
    if (
      version !== seenVersion ||
      version !== document.version ||
      !(await vscode.workspace.applyEdit(edit))
    ) {
      throw new Error('The text changed meanwhile, or is read-only. Nothing was edited.');
    }
    const step = { before, after: fingerprint(document), name };
    this.steps.set(document, [...(this.steps.get(document) ?? []), step]);
    this.compute(document, name);
  }

  canUndo(uri: string): boolean {
    const document = servedDocument(uri);
    const steps = document && this.steps.get(document);
    if (!steps) return false;
    const present = fingerprint(document);
    return steps.some(({ after }) => after === present);
  }

  /** VS Code undoes in the editor that has the focus, so the focus moves there. */
  async undo(uri: string): Promise<void> {
    if (!this.canUndo(uri)) return;
    await showDocument(uri);
    await vscode.commands.executeCommand('undo');
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private followHistory(document: vscode.TextDocument): void {
    const steps = this.steps.get(document);
    if (!steps) return;
    const present = fingerprint(document);
    const crossed = steps.filter(({ before, after }) => present === before || present === after);
    for (const name of new Set(crossed.map((step) => step.name))) this.compute(document, name);
  }

  private compute(document: vscode.TextDocument, name: string): void {
    this.server.request('borderBasis/compute', { uri: document.uri.toString(), name }).catch(showError);
  }
}
