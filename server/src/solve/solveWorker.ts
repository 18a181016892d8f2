// A thread of the prime pool: finds the representation modulo each prime that it is sent, or checks the lifted one.
import { servePrimes } from '../quotient/f4/lifting/primePool';
import { allVanish, type Candidates } from './rational/substitutionCheck';
import { TracedAlgebra, type TracedForm } from './rational/tracedImages';

servePrimes<number, unknown>((setup) => {
  const task = setup as TracedForm | Candidates;
  return 'form' in task
    ? new TracedAlgebra(task).solverFor(task.form)
    : (_, control) => allVanish(task, control);
});
