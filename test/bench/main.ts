// Prints the tables of docs/performance.md. `npm run bench -- NAME...` runs only those parts.
import { cpus } from 'node:os';
import { certificates } from './certificates';
import { corners } from './corners';
import { compute, info, largeInfo, points } from './engine';
import { fields } from './fields';
import { imports } from './imports';
import { busyServer, checking, loops, refusals } from './language';
import { measured } from './measured';
import { choosing, counting, largeDesign, openCounts, paperTable } from './orderIdeals';
import { panel } from './panel';
import { parameters } from './parameters';
import { saturations } from './saturations';
import { largeSolving, roots, solving } from './solving';
import { sliders } from './sliders';
import { solvers } from './solvers';
import { stable } from './stable';
import { startUp } from './startUp';

const PARTS = {
  compute,
  info,
  'katsura-12': largeInfo,
  solve: solving,
  'large-solve': largeSolving,
  roots,
  fields,
  points,
  'start-up': startUp,
  corners,
  certificates,
  saturations,
  table: paperTable,
  count: counting,
  choose: choosing,
  stable,
  solvers,
  measured,
  check: checking,
  loops,
  refusals,
  import: imports,
  server: busyServer,
  parameters,
  panel,
  sliders,
  'open-counts': openCounts,
  design: largeDesign,
};

async function main(names) {
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  console.log(`${cpus().length} cores, ${cpus()[0].model}, Node.js ${process.version}`);
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) await PARTS[name]();
}

void main(process.argv.slice(2));
