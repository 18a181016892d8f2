import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';

/** The panel's page. It holds none of the user's text, and may load nothing but the files of `assets`. */
export function panelPage(webview: vscode.Webview, assets: vscode.Uri): string {
  const address = (file: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, file)).toString();
  const nonce = randomUUID();
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    `font-src ${webview.cspSource}`,
  ];
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Border Basis</title>
    <link rel="stylesheet" href="${address('panel.css')}">
  </head>
  <body>
    <script nonce="${nonce}" src="${address('panel.js')}"></script>
  </body>
</html>`;
}
