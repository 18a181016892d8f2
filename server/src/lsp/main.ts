import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { WorkerPool } from '../jobs/workerPool';
import { startServer } from './server';

// The transport follows from the command line: --stdio or --node-ipc.
startServer(createConnection(ProposedFeatures.all), new WorkerPool());
