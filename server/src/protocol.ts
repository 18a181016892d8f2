// The messages that the language server, the extension host and the panel share, beyond LSP itself.
// Only types live here. Monomials travel as exponent lists, and all numbers that are exact as text.
import type { MeasuredSummary, MeasuredView, ToleranceStop } from './measuredViews';
import type { CountEstimate } from './results';

export type Exponents = readonly number[];

export interface TextRange {
  readonly start: { readonly line: number; readonly character: number };
  readonly end: { readonly line: number; readonly character: number };
}

/** A system, by its document and its name. */
export interface SystemAddress {
  readonly uri: string;
  readonly name: string;
}

/**
 * A result as the panel shows it. `resultId` comes from the summary; a request for a result that has
 * been replaced fails. With `orderIdeal`, that one is shown in place of the chosen one.
 */
export interface View extends SystemAddress {
  readonly resultId: number;
  readonly orderIdeal?: readonly Exponents[];
}

/** The largest absolute value of a border basis's coefficients, as a decimal. */
export interface Steadiness {
  readonly largest: string;
  /** Proven: no order ideal in scope that meets the constraints, and scores as much, has a smaller one. */
  readonly isLeast: boolean;
  /** The ring's term ordering, and the same figure for its order ideal. */
  readonly ordering: string;
  readonly ofOrdering: string;
}

export interface Summary {
  readonly resultId: number;
  readonly field: string;
  readonly variables: readonly string[];
  /** Its ring has parameters, with values or without. */
  readonly isFamily: boolean;
  /** The conditions of denominators and `!=`, abridged: `x ≠ 0, x - y ≠ 0`. */
  readonly conditions?: string;
  /** 0 for the unit ideal, which has no solutions. */
  readonly dimension: number;
  readonly signature: readonly number[];
  readonly borderSize: number;
  readonly scope: 'compatible' | 'all';
  /** What decided the order ideal. */
  readonly origin: 'term-ordering' | 'optimized' | 'given';
  /** Some monomial has a weight. Without one, the score and its optimality say nothing, and are not shown. */
  readonly hasPreference: boolean;
  readonly score: string;
  readonly optimal: boolean;
  readonly upperBound?: string;
  /** Under `choose stable`. */
  readonly steadiness?: Steadiness;
  readonly proven: boolean;
  /** How the result was checked, as a sentence. */
  readonly check: string;
  /** Once counted. Where `exact` is false, a lower bound. `shares`: pictures now carry `containedIn`. */
  readonly count?: {
    readonly value: string;
    readonly exact: boolean;
    readonly shares?: true;
    /** Beside a lower bound. Null where one was asked for in vain. */
    readonly estimate?: CountEstimate | null;
  };
  /** For points with a tolerance. `dimension` is then the size of the order ideal. */
  readonly measured?: MeasuredSummary;
}

export type Failure =
  'invalid' | 'not-zero-dimensional' | 'no-order-ideal' | 'limit' | 'cancelled' | 'crashed';

/** A value of `at`. */
export interface Slider {
  readonly name: string;
  readonly value: string;
  /** The value as a double, or its number among a finite field's elements. Absent where it is irrational. */
  readonly position?: number;
  /** Over a finite field, the positions are the whole numbers from 0 to this. */
  readonly last?: number;
}

export interface ParameterView {
  readonly sliders: readonly Slider[];
  /** Some parameter has no value. */
  readonly hasFunctions: boolean;
  /** For showing solutions where there is no summary: the field without its parameters, and the variables. */
  readonly field: string;
  readonly variables: readonly string[];
}

export interface SliderMove {
  readonly parameter: string;
  /** A decimal. */
  readonly position: string;
}

export interface SystemState {
  readonly name: string;
  /** The system with its clauses, in the document's present text. */
  readonly range: TextRange;
  /** Present while the engine works on this system. */
  readonly running?: { readonly message: string; readonly fraction?: number };
  /** The last outcome: a summary, a failure, or neither before the first run. */
  readonly summary?: Summary;
  readonly failure?: { readonly kind: Failure; readonly message: string };
  /** As the text reads now, where its ring has parameters. */
  readonly parameters?: ParameterView;
  /** The system's meaning has changed since that outcome. */
  readonly stale: boolean;
}

export interface DocumentState {
  readonly uri: string;
  readonly version: number;
  readonly systems: readonly SystemState[];
}

export interface PictureMonomial {
  readonly exponents: Exponents;
  /** A corner is a border monomial whose proper divisors all lie in the order ideal. */
  readonly role: 'inside' | 'border' | 'corner' | 'beyond';
  readonly weight?: string;
  readonly constraint?: 'required' | 'forbidden';
  /** Once counted: the number of order ideals that contain it. */
  readonly containedIn?: string;
  /** For a border monomial or corner: the position of its polynomial in the basis. */
  readonly polynomial?: number;
}

export interface Picture {
  /** The order ideal and its border, ascending, then the other monomials with a weight, constraint or count. */
  readonly monomials: readonly PictureMonomial[];
  readonly borderSize: number;
  readonly score: string;
}

/** A coefficient is signed text such as `-3/4` or `-2*sqrt(3)`, or a sum in brackets. */
export interface TermText {
  readonly coefficient: string;
  readonly exponents: Exponents;
}

export interface BasisPolynomial {
  /** The border monomial first, then the normal form's terms negated, descending. */
  readonly terms: readonly TermText[];
  /** The number of terms, which is more than `terms` holds where `maximumTerms` cut it. */
  readonly termCount: number;
}

export interface TermOrderingVerdict {
  /** The weight of each variable, where a term ordering gives the order ideal. */
  readonly weights?: readonly string[];
  readonly reason: string;
}

export interface MatrixView {
  readonly size: number;
  readonly nonZeroCount: number;
  /** For a small matrix: its rows. Column j is the image of the order ideal's monomial j. */
  readonly rows?: readonly (readonly string[])[];
  /** The share of non-zero entries in each cell of a square grid of at most 128 rows. */
  readonly pattern: readonly (readonly number[])[];
}

export interface SolutionView {
  /** Over a number field, decimal real and imaginary parts; over a finite field, an element. */
  readonly point: readonly (string | readonly [string, string])[];
  /** Over a number field: each coordinate as .bb text, where all lie in the field. */
  readonly exact?: readonly string[];
  readonly real?: boolean;
  readonly multiplicity: number;
}

export interface CurveTerm extends TermText {
  /** A fraction near the coefficient, where that is irrational. */
  readonly approximation?: string;
}

export interface SolutionsView {
  readonly distinct: number;
  /** Over a number field. */
  readonly real?: number;
  /** Over a finite field: how many more distinct solutions lie in extension fields. */
  readonly inExtensions?: number;
  readonly solutions: readonly SolutionView[];
  /** For two variables and real coefficients: the generators, whose curves the plot draws. */
  readonly generators?: readonly (readonly CurveTerm[])[];
}

export interface SlideView {
  readonly solutions: SolutionsView;
  readonly proven: boolean;
  /** Why the order ideal on show supports no border basis at these values. */
  readonly misfit?: string;
  /** Else, over a number field: the largest absolute value of that basis's coefficients, as a decimal. */
  readonly largestCoefficient?: string;
}

/** The rounds of the paper's generalized algorithm. */
export interface RoundsView {
  readonly rounds: readonly {
    readonly degree: number;
    /** Of the stable span V. */
    readonly dimension: number;
    /** The monomials up to the degree that lead no element of V, ascending. All others up to it do. */
    readonly remaining: readonly Exponents[];
    /** The stopping test passes: no remaining monomial has the round's degree. */
    readonly stops: boolean;
  }[];
  /** Why the last round does not stop, where a limit came first. */
  readonly message?: string;
}

/** Where a template has coefficients. */
export interface TemplatePattern {
  /** Such as `x*y * f2`, where f2 is the second generator. `h1` is the first excluded polynomial. */
  readonly rows: readonly string[];
  /** The monomials that only cancel, then those that the template reduces, then the order ideal. */
  readonly columns: readonly string[];
  /** The number of those that only cancel. */
  readonly excess: number;
  /** For each row, its non-zero columns, from 0. */
  readonly entries: readonly (readonly number[])[];
}

/** A generated solver, in both languages. */
export interface SolverView {
  readonly python: string;
  readonly cpp: string;
  readonly action: string;
  readonly pattern: TemplatePattern;
  /** What was measured, in words. */
  readonly accuracy: string;
  /** It is inaccurate, or its search was cut short. */
  readonly warning?: string;
}

export type SystemChange =
  | { readonly kind: 'prefer'; readonly monomial: Exponents; readonly weight: string }
  | { readonly kind: 'require' | 'forbid' | 'clear'; readonly monomial: Exponents }
  /** Writes `order ideal`, in place of any that is there. */
  | { readonly kind: 'keep'; readonly orderIdeal: readonly Exponents[] }
  /** Writes `tolerance`, in place of any that is there. */
  | { readonly kind: 'tolerance'; readonly items: readonly string[] }
  /** Writes a value of `at`. */
  | ({ readonly kind: 'at' } & SliderMove)
  /** Removes `order ideal`. */
  | { readonly kind: 'release' };

export type ExportFormat = 'bb' | 'latex' | 'singular' | 'macaulay2' | 'cocoa' | 'sage' | 'msolve';

/** The commands that show the work behind an answer. */
export type Work = 'steps' | 'certificate' | 'divide';

/** Requests to the server, by method. One that cannot be answered fails with a message for the user. */
export interface ServerRequests {
  'borderBasis/state': { params: { uri: string }; result: DocumentState | null };
  /** These three answer when the work has ended; its outcome arrives as `borderBasis/stateChanged`. */
  'borderBasis/compute': { params: { uri: string; name?: string }; result: null };
  'borderBasis/count': { params: SystemAddress; result: null };
  'borderBasis/estimate': { params: SystemAddress; result: null };
  'borderBasis/certify': { params: SystemAddress; result: null };
  'borderBasis/cancel': { params: { uri?: string }; result: null };
  'borderBasis/picture': { params: View; result: Picture };
  'borderBasis/polynomials': {
    params: View & { start: number; count: number; maximumTerms?: number };
    result: readonly BasisPolynomial[];
  };
  'borderBasis/termOrdering': { params: View; result: TermOrderingVerdict };
  /** The monomials that can trade places with this one, whether it is inside or outside. */
  'borderBasis/exchanges': { params: View & { monomial: Exponents }; result: readonly Exponents[] };
  /** The order ideal at a position in the listing, from 0, or a uniformly random one; null past the end. */
  'borderBasis/browse': {
    params: View & { position: number | 'random' };
    result: readonly Exponents[] | null;
  };
  'borderBasis/matrix': { params: View & { variable: number }; result: MatrixView };
  'borderBasis/solutions': { params: View; result: SolutionsView };
  /** For the system as it reads now, with one value of `at` changed. */
  'borderBasis/slide': { params: SystemAddress & SliderMove; result: SlideView };
  /** Polynomials in the parameters. The basis holds at the values where none vanishes. */
  'borderBasis/assumptions': { params: View; result: readonly string[] };
  'borderBasis/rounds': { params: View; result: RoundsView };
  'borderBasis/measured': { params: View; result: MeasuredView };
  /** The order ideals at other tolerances, ascending. */
  'borderBasis/tolerances': { params: View; result: readonly ToleranceStop[] };
  /** The items of `tolerance` that the digits of decimal points suggest. */
  'borderBasis/suggestTolerance': { params: SystemAddress; result: readonly string[] | null };
  /** The text edits that make a change, for the document's version given in the result. */
  'borderBasis/edit': {
    params: SystemAddress & { change: SystemChange };
    result: { version: number; edits: readonly { range: TextRange; newText: string }[] };
  };
  'borderBasis/export': { params: View & { format: ExportFormat }; result: string };
  /** What the command of that name prints, for the system as it reads now. */
  'borderBasis/work': { params: SystemAddress & { work: Work }; result: string };
  /** For the system as it reads now, and for general values. */
  'borderBasis/solver': { params: SystemAddress; result: SolverView };
  /** Another system's file, as Base64 of its bytes, to .bb text. */
  'borderBasis/import': { params: { fileName: string; content: string }; result: string };
}

/** Notifications from the server, by method. */
export interface ServerNotifications {
  'borderBasis/stateChanged': DocumentState;
}

/** The commands that code lenses name. Each takes one `SystemAddress`. */
export type LensCommand =
  | 'borderBasis.compute'
  | 'borderBasis.count'
  | 'borderBasis.estimate'
  | 'borderBasis.solve'
  | 'borderBasis.cancel';

/** The configuration section `borderBasis`. */
export interface Settings {
  /** Seconds for each computation; 0 for no limit. */
  readonly timeLimit: number;
  /** 0 for one on each core. */
  readonly threads: number;
  readonly computeOnSave: boolean;
  readonly method: 'fast' | 'stable-span';
}
