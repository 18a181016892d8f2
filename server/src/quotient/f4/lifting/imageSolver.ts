import type { NumberField, PrimeIdeal } from '../../../algebra/fields/field';
import { SmallPrimeField } from '../../../algebra/fields/primeFields';
import type { OrderIdeal } from '../../../algebra/orderIdeal';
import type { Polynomial, Term } from '../../../algebra/ring';
import { Control } from '../../../control';
import { packImage, type Image } from '../../../modular/imageList';
import { interpolate } from '../../../modular/interpolation';
import { PRIME_FLOOR } from '../../../modular/primes';
import { Meter } from '../../../modular/workspace/meter';
import { RecordingWorkspace } from '../../../modular/workspace/recordingWorkspace';
import { coefficientsOf, reduceNumbers, withCoefficients } from '../coefficients';
import { Coordinates, type Exchange } from '../normalForms/coordinates';
import { Staircase } from '../normalForms/staircase';
import type { Tails } from '../reducedBasis';
import type { Model } from './model';
import { ModularBases } from './modularBases';

interface CoordinatesRequest<Element> {
  readonly kind: 'coordinates';
  readonly orderIdeal: OrderIdeal;
  readonly polynomials: readonly Polynomial<Element>[];
  /** Left out for the term ordering's. */
  readonly basis?: OrderIdeal;
}

/** The vectors to be lifted: the Gröbner basis's tails, or coordinates in the quotient. */
export type Request<Element> = { readonly kind: 'tails' } | CoordinatesRequest<Element>;

/** What earlier requests found modulo a prime ideal. */
interface IdealState {
  readonly tails: Tails<number>;
  /** For the request's basis. */
  readonly exchange?: Exchange<number>;
}

export interface PrimeState {
  readonly prime: number;
  /** For the first of the prime ideals above it, or for all. */
  readonly known: readonly IdealState[];
}

export type PrimeImage = Image & PrimeState;

interface IdealImage {
  readonly image: Image;
  readonly state: IdealState;
}

/** Answers requests modulo one prime after another, in the same memory. Each thread has its own. */
export class ImageSolver<Element> {
  private readonly meter = new Meter(new Control());
  private readonly bases: ModularBases<Element>;
  private workspace: RecordingWorkspace | undefined;
  private staircase: Staircase | undefined;
  /** The request that the workspace last recorded, and where its vectors had their entries. */
  private recorded: { request: Request<Element>; image: Image } | undefined;

  constructor(
    private readonly field: NumberField<Element>,
    readonly model: Model<Element>,
  ) {
    this.meter.isQuiet = true;
    this.bases = new ModularBases(model, this.meter);
  }

  /** Undefined if the prime does not split, or is unlucky: for the ideal, for a denominator, or for the basis. */
  solve(request: Request<Element>, { prime, known }: PrimeState, control: Control): PrimeImage | undefined {
    const ideals = this.field.primeIdeals(new SmallPrimeField(prime));
    if (ideals.length < this.field.degree) return undefined;
    this.meter.control = control;
    const results = [];
    for (const [index, ideal] of ideals.entries()) {
      const result = this.solveAt(ideal, request, known.at(index));
      if (!result) return undefined;
      results.push(result);
    }
    const images = results.map(({ image }) => image);
    return { ...interpolate(ideals, images), known: results.map(({ state }) => state) };
  }

  private solveAt(
    ideal: PrimeIdeal<Element>,
    request: Request<Element>,
    known: IdealState | undefined,
  ): IdealImage | undefined {
    const { residueField } = ideal;
    const tails = known?.tails ?? this.bases.at(ideal);
    if (!tails) return undefined;
    const state = known ?? { tails };
    if (request.kind === 'tails') {
      const vectors = tails.map((values, index) => ({ indices: this.model.shape.supports[index], values }));
      return { image: packImage(residueField.modulus, vectors), state };
    }
    const workspace = (this.workspace ??= new RecordingWorkspace(residueField, this.meter));
    const { recorded } = this;
    const values = recorded?.request === request && workspace.replay(residueField, tails);
    if (values) return { image: { ...recorded.image, prime: residueField.modulus, values }, state };
    if (!this.restsOnTailsAlone(request)) {
      workspace.restart(residueField);
      return this.coordinatesAt(ideal, request, state, workspace);
    }
    const result = workspace.record(residueField, tails, () =>
      this.coordinatesAt(ideal, request, state, workspace),
    );
    this.recorded = result && { request, image: result.image };
    return result;
  }

  /** So it is with the border basis on the term ordering's order ideal, and with small multiples of monomials. */
  private restsOnTailsAlone({ polynomials, basis }: CoordinatesRequest<Element>): boolean {
    const isOwnResidue = ({ coefficient }: Term<Element>) => {
      const rational = this.field.toRational(coefficient);
      return rational !== undefined && rational.s > 0n && rational.d === 1n && rational.n < PRIME_FLOOR;
    };
    return !basis && polynomials.every((terms) => terms.every(isOwnResidue));
  }

  private coordinatesAt(
    ideal: PrimeIdeal<Element>,
    { orderIdeal, polynomials, basis }: CoordinatesRequest<Element>,
    { tails, exchange }: IdealState,
    workspace: RecordingWorkspace,
  ): IdealImage | undefined {
    const coefficients = reduceNumbers(ideal, coefficientsOf(polynomials));
    if (!coefficients) return undefined;
    this.staircase ??= new Staircase(this.model.order, orderIdeal, this.model.shape);
    const coordinates = new Coordinates(workspace, this.staircase, tails);
    if (basis && !coordinates.changeTo(basis, exchange)) return undefined;
    const reduced = withCoefficients(polynomials, coefficients);
    const vectors = coordinates.of(reduced, basis !== undefined).map((vector) => coordinates.read(vector));
    const image = packImage(ideal.residueField.modulus, vectors);
    return { image, state: { tails, exchange: exchange ?? coordinates.exchange } };
  }
}
