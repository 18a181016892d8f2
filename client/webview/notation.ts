// Monomials, numbers and polynomials as TeX, and as plain text for screen readers.
import { formatMonomial, formatSummand } from '../../server/src/algebra/print';
import type { Exponents, TermText } from '../../server/src/protocol';

export interface Formula {
  readonly tex: string;
  readonly text: string;
}

/** `x12` is written as x with the index 12. */
export interface VariableName {
  readonly stem: string;
  readonly index: string;
}

export interface Factor extends VariableName {
  readonly exponent: number;
}

const LONGEST_UNFOLDED = 12;
const LONGEST_STACKED = 30;
const LONG_DIGIT_RUN = new RegExp(`\\d{${LONGEST_UNFOLDED + 1},}`, 'g');

/** Keeps the ends of each long run of digits. */
export function fold(number: string): string {
  return number.replace(LONG_DIGIT_RUN, (digits) => `${digits.slice(0, 4)}…${digits.slice(-4)}`);
}

export function groupDigits(integer: string | number): string {
  return BigInt(integer).toLocaleString('en');
}

export function counted(count: number | string, noun: string): string {
  return `${groupDigits(count)} ${noun}${String(count) === '1' ? '' : 's'}`;
}

export function withMinusSign(number: string): string {
  return number.replaceAll('-', '−');
}

/** A rational number without its sign. A long one is set on the line, where it can break. */
function magnitudeTex(magnitude: string): string {
  const parts = magnitude.split('/');
  if (parts.some((part) => part.length > LONGEST_STACKED)) {
    const breakable = magnitude.replace(/\d{10}/g, '$&\\allowbreak ');
    return parts.length === 1 ? breakable : `(${breakable})`;
  }
  const [numerator, denominator] = parts.map((part) => part.replace('…', '{\\ldots}'));
  return parts.length === 1 ? numerator : `\\tfrac{${numerator}}{${denominator}}`;
}

function stemTex(stem: string): string {
  const escaped = stem.replace(/[^\p{L}\d]/gu, (symbol) => `{\\char${symbol.codePointAt(0) ?? 0}}`);
  return stem.length === 1 ? escaped : `\\mathit{${escaped}}`;
}

function splitName(name: string): VariableName {
  const match = /^(\p{L}+)_?(\d+)$/u.exec(name);
  return match ? { stem: match[1], index: match[2] } : { stem: name, index: '' };
}

/** How one ring's variables are written. */
export class Notation {
  private readonly names: readonly VariableName[];
  /** Names of several letters need a gap between them. */
  readonly spaced: boolean;

  constructor(readonly variables: readonly string[]) {
    const split = variables.map(splitName);
    // x1 and x_1 may both be declared, and must not look the same.
    const distinct = new Set(split.map(({ stem, index }) => `${stem} ${index}`)).size === split.length;
    this.names = distinct ? split : variables.map((stem) => ({ stem, index: '' }));
    this.spaced = this.names.some(({ stem }) => stem.length > 1);
  }

  factors(monomial: Exponents): Factor[] {
    const factors: Factor[] = [];
    monomial.forEach((exponent, variable) => {
      if (exponent > 0) factors.push({ ...this.names[variable], exponent });
    });
    return factors;
  }

  exponentsOf(variable: number): Exponents {
    return this.variables.map((_, other) => (other === variable ? 1 : 0));
  }

  variable(variable: number): Formula {
    return this.monomial(this.exponentsOf(variable));
  }

  text(monomial: Exponents): string {
    return formatMonomial(this.variables, monomial);
  }

  monomial(monomial: Exponents): Formula {
    const factors = this.factors(monomial).map(
      ({ stem, index, exponent }) =>
        stemTex(stem) + (index && `_{${index}}`) + (exponent > 1 ? `^{${exponent}}` : ''),
    );
    return { tex: factors.join(this.spaced ? '\\,' : ' ') || '1', text: this.text(monomial) };
  }

  polynomial(terms: readonly TermText[], folded: boolean): Formula {
    const summands = terms.map((term, position) => {
      const coefficient = folded ? fold(term.coefficient) : term.coefficient;
      const monomial = this.monomial(term.exponents);
      const magnitude = coefficient.replace(/^-/, '');
      const sign = magnitude !== coefficient ? '-' : position > 0 ? '+' : '';
      const factors = [magnitudeTex(magnitude), monomial.tex].filter((factor) => factor !== '1');
      return {
        tex: sign + (factors.join('\\,') || '1'),
        text: formatSummand(coefficient, monomial.text, position === 0),
      };
    });
    return {
      tex: summands.map(({ tex }) => tex).join(' ') || '0',
      text: summands.map(({ text }) => text).join('') || '0',
    };
  }

  ring(field: string): Formula {
    const { length } = this.variables;
    const shown = length > 6 ? [0, 1, undefined, length - 1] : [...this.variables.keys()];
    const names = shown.map((variable) =>
      variable === undefined ? { tex: '\\ldots', text: '…' } : this.variable(variable),
    );
    const prime = /\d+/.exec(field)?.[0];
    const fieldTex = prime === undefined ? '\\mathbb{Q}' : `\\mathbb{F}_{${magnitudeTex(fold(prime))}}`;
    return {
      tex: `${fieldTex}[${names.map(({ tex }) => tex).join(',')}]`,
      text: `${field}[${names.map(({ text }) => text).join(', ')}]`,
    };
  }
}
