import * as vscode from 'vscode';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Notifications and the status bar read `[text](link)` and `$(icon)`. A zero-width space keeps them text. */
export function asPlainText(text: string): string {
  return text.replace(/([\]$])\(/g, '$1\u200b(');
}

export function showError(error: unknown): void {
  void vscode.window.showErrorMessage(asPlainText(messageOf(error)));
}
