// The editor features that need only the text, not the engine.
import type { Connection, ServerCapabilities, TextDocumentIdentifier } from 'vscode-languageserver';
import { completion, withoutPlaceholders } from './completion';
import { definition } from './definition';
import type { ParsedDocument } from './document';
import { folding } from './folding';
import { formatting } from './formatting';
import { highlights } from './highlights';
import { outline } from './outline';
import { references } from './references';
import { prepareRename, rename } from './rename';

export const textCapabilities: ServerCapabilities = {
  completionProvider: {},
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentFormattingProvider: true,
};

export function registerTextFeatures(
  connection: Connection,
  lookup: (uri: string) => ParsedDocument | undefined,
  supportsSnippets: () => boolean = () => true,
): void {
  const handler =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      feature: (file: ParsedDocument, params: Params) => Result,
    ) =>
    (params: Params) => {
      const file = lookup(params.textDocument.uri);
      return file ? feature(file, params) : null;
    };
  connection.onCompletion(
    handler((file, { position }) => {
      const items = completion(file, position);
      return supportsSnippets() ? items : items.map(withoutPlaceholders);
    }),
  );
  connection.onDocumentSymbol(handler(outline));
  connection.onFoldingRanges(handler(folding));
  connection.onDefinition(handler((file, { position }) => definition(file, position)));
  connection.onReferences(
    handler((file, { position, context }) => references(file, position, context.includeDeclaration)),
  );
  connection.onDocumentHighlight(handler((file, { position }) => highlights(file, position)));
  connection.onPrepareRename(handler((file, { position }) => prepareRename(file, position)));
  connection.onRenameRequest(handler((file, { position, newName }) => rename(file, position, newName)));
  connection.onDocumentFormatting(handler(formatting));
}
