// Finding and placing text editors.
import * as vscode from 'vscode';
import type { TextRange } from '../../server/src/protocol';

export function toRange({ start, end }: TextRange): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export function visibleEditor(uri: string): vscode.TextEditor | undefined {
  return [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
    (editor) => editor?.document.uri.toString() === uri,
  );
}

export function tabOf(uri: string): vscode.Tab | undefined {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .find(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri);
}

/** Where a text can open without covering the panel. */
export function freeColumn(): vscode.ViewColumn {
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const free = [activeTabGroup, ...all].find(
    ({ activeTab }) => !(activeTab?.input instanceof vscode.TabInputWebview),
  );
  return free?.viewColumn ?? vscode.ViewColumn.Beside;
}

/** Brings a document to the front where it is open already. */
export function showDocument(uri: string): Thenable<vscode.TextEditor> {
  const viewColumn = visibleEditor(uri)?.viewColumn ?? tabOf(uri)?.group.viewColumn ?? freeColumn();
  return vscode.window.showTextDocument(vscode.Uri.parse(uri), { viewColumn });
}
