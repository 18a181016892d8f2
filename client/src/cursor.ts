// Which system the user is at.
import * as vscode from 'vscode';
import type { SystemAddress } from '../../server/src/protocol';
import { toRange, visibleEditor } from './editors';
import { isServed, type LanguageServer } from './languageServer';

/** The cursor of the Border Basis editor that was used last. It stays while the focus is elsewhere. */
export class Cursor implements vscode.Disposable {
  private editor: vscode.TextEditor | undefined;
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly subscriptions: vscode.Disposable;
  /** The cursor has moved, or the server has news. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly server: LanguageServer) {
    const update = (): void => this.update();
    this.subscriptions = vscode.Disposable.from(
      vscode.window.onDidChangeActiveTextEditor(update),
      vscode.window.onDidChangeVisibleTextEditors(update),
      vscode.window.onDidChangeTextEditorSelection(update),
      server.onDidChangeState(update),
    );
    update();
  }

  get document(): vscode.TextDocument | undefined {
    return this.editor?.document;
  }

  /** The last system that starts at or before the cursor, or else the first. */
  get address(): SystemAddress | undefined {
    if (!this.editor) return undefined;
    const uri = this.editor.document.uri.toString();
    const position = this.editor.selection.active;
    const systems = this.server.stateOf(uri)?.systems ?? [];
    const system =
      systems.findLast(({ range }) => toRange(range).start.isBeforeOrEqual(position)) ?? systems.at(0);
    return system && { uri, name: system.name };
  }

  /** Puts the cursor into a system, unless it is there. */
  moveTo(address: SystemAddress): void {
    const editor = visibleEditor(address.uri);
    const system = this.server.systemAt(address);
    if (!editor || !system) return;
    const range = toRange(system.range);
    if (!range.contains(editor.selection.active)) {
      editor.selection = new vscode.Selection(range.start, range.start);
    }
    this.editor = editor;
    this.changed.fire();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private update(): void {
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    const uncovered = this.editor && visibleEditor(this.editor.document.uri.toString());
    const last = this.editor && visibleTextEditors.includes(this.editor) ? this.editor : uncovered;
    this.editor = [activeTextEditor, last, this.editor, ...visibleTextEditors].find(
      (editor) => editor !== undefined && isServed(editor.document),
    );
    this.changed.fire();
  }
}
