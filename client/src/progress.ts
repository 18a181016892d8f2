// A notification with a Cancel button for each document whose work has lasted half a second.
import * as vscode from 'vscode';
import type { SystemState } from '../../server/src/protocol';
import { asPlainText, showError } from './errors';
import type { LanguageServer } from './languageServer';

const DELAY_MILLISECONDS = 500;

export function describeWork({ name, running }: SystemState): string {
  const percentage = running?.fraction === undefined ? '' : ` (${Math.floor(100 * running.fraction)}%)`;
  return asPlainText(`${name}: ${running?.message ?? ''}${percentage}`);
}

class DelayedProgress {
  private readonly timer: NodeJS.Timeout;
  private message = '';
  private progress: vscode.Progress<{ message: string }> | undefined;
  private close: (() => void) | undefined;

  constructor(cancel: () => void) {
    const options = { location: vscode.ProgressLocation.Notification, cancellable: true };
    this.timer = setTimeout(() => {
      void vscode.window.withProgress(options, (progress, cancellation) => {
        this.progress = progress;
        this.report(this.message);
        cancellation.onCancellationRequested(cancel);
        return new Promise<void>((resolve) => (this.close = resolve));
      });
    }, DELAY_MILLISECONDS);
  }

  report(message: string): void {
    this.message = message;
    this.progress?.report({ message });
  }

  end(): void {
    clearTimeout(this.timer);
    this.close?.();
  }
}

export function showProgress(server: LanguageServer): vscode.Disposable {
  const shown = new Map<string, DelayedProgress>();
  return server.onDidChangeState((uri) => {
    const busy = server.stateOf(uri)?.systems.find(({ running }) => running);
    if (!busy) {
      shown.get(uri)?.end();
      shown.delete(uri);
      return;
    }
    const cancel = (): void => void server.request('borderBasis/cancel', { uri }).catch(showError);
    const progress = shown.get(uri) ?? new DelayedProgress(cancel);
    shown.set(uri, progress);
    progress.report(describeWork(busy));
  });
}
