// Takes the place of VS Code's executable for @vscode/test-electron: runs a suite in the browser workbench.
import { parseArgs } from 'node:util';
import { openWorkbench } from './browser';
import { workbenchPath } from './server';

async function runSuite(): Promise<number> {
  const { values, positionals } = parseArgs({ strict: false });
  const { page, url, close } = await openWorkbench({ folder: positionals[0], runsSuite: true });
  try {
    const payload = ['extensionDevelopmentPath', 'extensionTestsPath'].map((name) => [
      name,
      `vscode-remote://${url.host}${workbenchPath(String(values[name]))}`,
    ]);
    url.searchParams.set('payload', JSON.stringify(payload));
    await page.exposeFunction('codeAutomationLog', (level: string, parts: unknown[]) => {
      // The workbench looks for a GitHub account, which it has no way to reach.
      if (level === 'error' && !String(parts[0]).includes('authentication provider')) console.error(...parts);
    });
    return await new Promise<number>((resolve, reject) => {
      page.on('crash', () => reject(new Error('The browser crashed.')));
      page
        .exposeFunction('codeAutomationExit', resolve)
        .then(() => page.goto(url.href, { timeout: 0 }))
        .catch(reject);
    });
  } finally {
    await close();
  }
}

runSuite().then(
  (status) => process.exit(status),
  (error: unknown) => {
    console.error(error);
    process.exit(1);
  },
);
