import { inSeconds, scratchFile, table, timeCommand } from './measure';

const INPUTS = [
  ['compute', 'ring Q[x1..x256]; ideal x1 - x2, monomials(2)'],
  ['compute', 'ring Q[x]; ideal x^1000000'],
  ['compute', 'ring Q[x]; ideal x^100000000 - 1, x^2 - 1'],
  ['compute', 'ring GF(7)[x]; ideal x^100000000 - 1, x^61803398 - 1'],
  ['compute', 'ring GF(2^31 - 1)[x, y]; ideal x^3 + y - 2, y^3 + x*y - 2, x^(2^31 - 1) - x'],
  ['compute', 'ring Q[x, y]; ideal x^1000000, y - x'],
  ['compute', 'ring Q[x, y]; ideal x^1000000 - 1, y - x - 1'],
  ['compute', 'ring Q[x, y]; ideal x^20000, y - x; prefer x'],
  ['compute', 'ring Q[x, y]; ideal x^3 - x, y^2 - x - 2, x != k for k in 1..1000'],
  ['compute', 'ring GF(2^31 - 1)[x]; points (k) for k in 1..5000'],
  ['count', 'ring Q[x, y]; ideal x^20000, y - x; scope all'],
  ['count', 'ring Q[x, y]; ideal x^100 - 1, y^100 - 1; scope all'],
  ['steps', 'ring Q[x, y]; ideal x^2 + (7^20000 + 1)*y - 3^20000, y^2 + 5^20000*x*y - 1'],
];

/** Short texts that stand for many generators, a high degree, long numbers or a large quotient. */
export function corners() {
  const row = table('Extreme inputs', ['command', 'input', 'status', 'seconds', 'MB']);
  for (const [command, input] of INPUTS) {
    const { seconds, megabytes, system } = timeCommand([command, scratchFile('corner.bb', input)], [0, 3]);
    row(`\`${command}\``, `\`${input}\``, system.status, inSeconds(seconds), megabytes);
  }
}
