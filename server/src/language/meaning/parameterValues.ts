// A system under `at`: the same system over the field that remains once values are put in.
import type { Field, FunctionField } from '../../algebra/fields/field';
import { fieldOf } from '../../algebra/fields/fieldOf';
import { Substitution } from '../../algebra/fields/functionFields/substitution';
import { metered, type CostMeter } from '../../algebra/fields/metering';
import { formatInParameters, withParameters } from '../../algebra/fields/parameters';
import type { Polynomial, Ring } from '../../algebra/ring';
import { excludedBy, type Presentation } from '../../quotient/quotient';
import type { ParameterValue } from '../clauses/at';
import { error, quote, warning } from '../diagnostics';
import type { System, SystemEntry } from '../system';
import { Budget, Refusal } from './budget';
import type { Divisors } from './divisors';
import type { ParseState } from './parseState';

type Values = readonly Pick<ParameterValue, 'name' | 'value'>[];

/** Takes polynomials of a ring with parameters to the ring of those that have no value. Throws `Refusal`. */
class Specialization {
  readonly ring: Ring;
  private readonly substitution: Substitution<unknown, unknown>;

  constructor(
    general: Ring,
    private readonly field: FunctionField<unknown>,
    values: Values,
    private readonly meter: CostMeter,
  ) {
    const given = new Map(values.map(({ name, value }) => [name, value]));
    const parameters = field.parameters.filter((name) => !given.has(name));
    const target: Field<unknown> = fieldOf({ ...field.description, parameters });
    const remaining = withParameters(target);
    const embed = (number: unknown) => (remaining ? remaining.fromBase(number) : number);
    const images = field.parameters.map((name) =>
      given.has(name) ? embed(given.get(name)) : target.constants.get(name),
    );
    const paying = metered(target, meter);
    const power = (base: unknown, exponent: number) => paying.power(base, exponent);
    this.ring = general.over(target);
    this.substitution = new Substitution(field, paying.field, embed, images, power);
  }

  ofElement(value: unknown): unknown {
    const { field } = this;
    this.meter.spend(field.numerator(value).length / 2);
    const image = this.substitution.of(value);
    if (image !== undefined) return image;
    const denominator = quote(formatInParameters(field, field.denominator(value)));
    throw new Refusal(
      'division-by-zero',
      `With these values the system divides by zero: ${denominator} is 0.`,
    );
  }

  ofPolynomial(polynomial: Polynomial<unknown>): Polynomial<unknown> {
    return polynomial
      .map(({ coefficient, monomial }) => ({ coefficient: this.ofElement(coefficient), monomial }))
      .filter(({ coefficient }) => !this.ring.field.isZero(coefficient));
  }

  /** Generators may vanish, and points meet. Measured ones then still count apart. */
  ofPresentation({ presentation, tolerance }: System): Presentation {
    if (presentation.kind === 'points') {
      const points = presentation.points.map((point) => point.map((value) => this.ofElement(value)));
      if (tolerance) return { kind: 'points', points };
      const keyOf = (point: readonly unknown[]) => point.map((value) => this.ring.field.format(value)).join();
      return { kind: 'points', points: [...new Map(points.map((point) => [keyOf(point), point])).values()] };
    }
    const [generators, excluded] = [presentation.generators, excludedBy(presentation)].map((list) =>
      list.map((polynomial) => this.ofPolynomial(polynomial)),
    );
    return { kind: 'ideal', generators: generators.filter(({ length }) => length > 0), excluded };
  }
}

/** Undefined for a system without values. */
function specializationOf({ general, values }: System, meter: CostMeter): Specialization | undefined {
  const field = general && withParameters(general.ring.field);
  return field && new Specialization(general.ring, field, values, meter);
}

/** The system as written, or one under `at`, for these values. Throws `Refusal`. */
export function atValues(written: System, values: readonly ParameterValue[], meter: CostMeter): System {
  const general = written.general ?? { ...written, values: [] };
  const specialization = specializationOf({ ...general, general, values }, meter);
  if (!specialization) return written;
  return {
    ...general,
    general,
    values,
    ring: specialization.ring,
    presentation: specialization.ofPresentation(general),
    reductions: general.reductions.map((item) => ({
      ...item,
      value: specialization.ofPolynomial(item.value),
      denominator: item.denominator && specialization.ofPolynomial(item.denominator),
    })),
  };
}

/** The entry of a system as written, once its `at` is applied. A failure is reported at the values. */
export function withValuesPutIn(
  { report, budget, spareBudget }: ParseState,
  entry: SystemEntry,
  divisors: Divisors | undefined,
): SystemEntry {
  const values = entry.system?.values ?? [];
  if (!entry.system || values.length === 0) return entry;
  const span = { start: values[0].span.start, end: values[values.length - 1].span.end };
  try {
    const system = atValues(entry.system, values, budget);
    const cancelled = divisors && vanishingAmong(divisors, system, spareBudget);
    if (cancelled) {
      const message = `The system divides by ${quote(cancelled)}, which these values make 0. That cancels before they are put in.`;
      report.add(warning('cancelled-division', message, span));
    }
    return { ...entry, ring: system.ring, system };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    report.add(error(thrown.code, thrown.message, span));
    return { ...entry, system: undefined, fault: report.takeFault() };
  }
}

/** The text of a divisor that the system's values make zero, if the meter allows to find one. */
function vanishingAmong(divisors: Divisors, system: System, meter: CostMeter): string | undefined {
  try {
    const specialization = specializationOf(system, meter);
    const found = [...divisors].find((divisor) =>
      specialization?.ring.field.isZero(specialization.ofElement(divisor)),
    );
    return found === undefined ? undefined : system.general?.ring.field.format(found);
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/** A polynomial of the ring as written, with the system's values put in. Undefined where that fails. */
export function inRingOf(
  system: System | undefined,
  written: Polynomial<unknown>,
): Polynomial<unknown> | undefined {
  try {
    return (system && specializationOf(system, new Budget()))?.ofPolynomial(written) ?? written;
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}
