#!/usr/bin/env node
import { createRequire } from 'node:module';
import { assetPath } from '../assets';
import { Arguments, readArguments, UsageError } from './arguments';
import { causeOf } from './input';
import { errorCode, standardError, standardOutput } from './output';
import { eraseProgressBar } from './progressBar';
import { EXIT, Reporter } from './reporter';
import { systemCommands } from './systemCommands';
import { checkCommand, formatCommand, importCommand } from './textCommands';
import { helpText, type CommandName } from './usage';
import { exportCommand, polytopeCommand } from './writingCommands';

type Handler = (request: Arguments, reporter: Reporter) => void | Promise<void>;

const handlers: Record<Exclude<CommandName, 'lsp'>, Handler> = {
  ...systemCommands,
  polytope: polytopeCommand,
  export: exportCommand,
  check: checkCommand,
  format: formatCommand,
  import: importCommand,
};

/** Loads a file that ships with the command but stays out of its bundle. */
function loadAsset(name: string): unknown {
  return createRequire(assetPath(name))(assetPath(name));
}

/** The exit status, or undefined where a server keeps running. */
async function run(words: readonly string[]): Promise<number | undefined> {
  const request = readArguments(words);
  if (!(request instanceof Arguments)) {
    const version = () => (loadAsset('../package.json') as { version: string }).version;
    standardOutput.line(request.show === 'help' ? helpText(request.command) : version());
    standardOutput.flush();
    return EXIT.ok;
  }
  if (request.command === 'lsp') {
    if (!request.has('stdio')) throw new UsageError('lsp needs --stdio.');
    loadAsset('server.js');
    return undefined;
  }
  const reporter = new Reporter(request.has('json'));
  await handlers[request.command](request, reporter);
  return reporter.finish();
}

function explain(error: unknown): number {
  eraseProgressBar();
  if (error instanceof UsageError) standardError.line(`bbasis: ${error.message} See "bbasis --help".`);
  else if (errorCode(error) === 'ENOSPC')
    standardError.line(`bbasis: The output cannot be written: ${causeOf(error)}.`);
  else
    standardError.line(
      `bbasis: internal error: ${error instanceof Error ? (error.stack ?? '') : String(error)}`,
    );
  standardError.flush();
  return error instanceof UsageError ? EXIT.usage : EXIT.fault;
}

void run(process.argv.slice(2))
  .catch(explain)
  .then((status) => {
    process.exitCode = status;
  });
