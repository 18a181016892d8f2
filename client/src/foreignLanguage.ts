// BitBake and Babashka also name their files .bb. The server gives such a file one hint.
import * as vscode from 'vscode';
import { SERVED_DOCUMENTS } from './languageServer';

export const CHANGE_LANGUAGE = {
  title: 'Change the language of this file',
  command: 'workbench.action.editor.changeLanguageMode',
};

export function isForeignLanguageHint({ code }: vscode.Diagnostic): boolean {
  return code === 'foreign-language';
}

export function offerLanguageChange(): vscode.Disposable {
  return vscode.languages.registerCodeActionsProvider(
    SERVED_DOCUMENTS,
    {
      provideCodeActions: (_document, _range, { diagnostics }) =>
        diagnostics.filter(isForeignLanguageHint).map((hint) => {
          const action = new vscode.CodeAction(CHANGE_LANGUAGE.title, vscode.CodeActionKind.QuickFix);
          return Object.assign(action, { command: CHANGE_LANGUAGE, diagnostics: [hint], isPreferred: true });
        }),
    },
    { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
  );
}
