// The values of names and numbers.
import type { Polynomial } from '../../algebra/ring';
import { insertion, quote, replacement } from '../diagnostics';
import { NAME } from '../syntax/tokens';
import { isFunction, type Definition } from './environment';
import type { Family } from './family';
import { fieldWording } from './fieldWording';
import { ambiguousNumber, hyphenatedProduct, unknownName } from './nameFaults';
import { StoredValues } from './storedValues';
import { isConstantValue, isList, type Value } from './values/value';
import { ROOT_NAME } from './variables';

/** Variables side by side stay apart, since an exponent raises only the last. */
export type Operand = { readonly value: Value } | { readonly variables: readonly number[] };

export class Operands extends StoredValues {
  /** The symbols that have been values of their own, such as `x[1]`, and the reverse. */
  private readonly symbols = new Map<string, Polynomial<unknown>>();
  private readonly positions = new Map<Value, number>();

  /** A word that holds a constant beside other symbols, such as `ix`, gives an operand for each. */
  name(token: number): Operand | Operand[] | undefined {
    const { state, variables } = this;
    const { source, report, scopes } = state;
    const word = source.word(token);
    const local = scopes.valueOf(word);
    if (local) return this.operandOf(local, token);
    const variable = variables.indexOf(word);
    const definition = variable === undefined ? this.definitionOf(word, token) : undefined;
    if (definition) return this.defined(token, definition);

    const isRoot = word === ROOT_NAME && variables.reservesRoot;
    const isKeyword = variable === undefined && (isRoot || source.keywords.isReserved(word));
    const splits = variable !== undefined ? [[variable]] : isKeyword ? [] : variables.splits(word);
    if (splits.length !== 1 && (splits.length === 0 || !this.isRational))
      report.add(unknownName(source, token, this.environment, this.isRational));
    else if (scopes.current && splits[0].some((symbol) => scopes.valueOf(variables.symbols[symbol])))
      this.localInWord(token, splits[0]);
    else if (this.isRational) state.fault('not-a-number', this.whyNoNumber(source.source(token)), token);
    else if (variable === undefined && source.source(token).includes('\u00ad'))
      report.add(hyphenatedProduct(source, token));
    else return this.product(splits[0]);
    return undefined;
  }

  /** Whether a word is an index, a parameter, a family or a `let`. */
  namesStored(token: number): boolean {
    const word = this.state.source.word(token);
    return !!(this.state.scopes.valueOf(word) ?? this.familyAt(token) ?? this.definitionOf(word, token));
  }

  /** The value of a name other than a family's, as it is stored. */
  stored(token: number): Value | undefined {
    const { state } = this;
    const word = state.source.word(token);
    const local = state.scopes.valueOf(word);
    const definition = local ? undefined : this.definitionOf(word, token);
    if (definition) return this.valueOfDefinition(token, definition);
    if (!local) state.report.add(unknownName(state.source, token, this.environment, this.isRational));
    return local;
  }

  familyAt(token: number): Family | undefined {
    const { families } = this.variables;
    const { source, scopes } = this.state;
    if (families.size === 0 || source.kinds[token] !== NAME) return undefined;
    const word = source.word(token);
    return scopes.valueOf(word) ? undefined : families.get(word);
  }

  /** A variable, or a constant of the field, as a stored value. */
  symbol(name: string): Polynomial<unknown> {
    const { variables } = this;
    const known = this.symbols.get(name);
    if (known) return known;
    const ring = variables.rings.degrevlex;
    const position = variables.indexOf(name) ?? 0;
    const isVariable = !variables.isConstant(position);
    const value = isVariable
      ? ring.fromMonomial(variables.monomial([position, 1], this.state.cache))
      : ring.constant(variables.field.constants.get(name));
    this.symbols.set(name, value);
    if (isVariable && !this.isRational) this.positions.set(value, position);
    return value;
  }

  /** `token` is the name that holds the value, if there is one. */
  operandOf(value: Value, token?: number): Operand {
    const position = this.positions.get(value);
    return position === undefined ? { value: this.adopt(value, token) } : { variables: [position] };
  }

  number(token: number): Operand | undefined {
    const text = this.state.source.word(token);
    if (!this.isUnambiguous(token, text)) return undefined;
    const value = this.arithmetic.numeral(text);
    if (value !== undefined) return { value: this.arithmetic.ring.constant(value) };
    const { field } = this.arithmetic;
    const message = `${quote(text)} has no value in ${field.name}${fieldWording(field).whyNoValue}.`;
    this.state.fault('division-by-zero', message, token);
    return undefined;
  }

  private product(symbols: readonly number[]): Operand | Operand[] {
    const { variables } = this;
    if (!symbols.some((symbol) => variables.isConstant(symbol))) return { variables: symbols };
    const operands = symbols.map((symbol): Operand => {
      const constant = variables.field.constants.get(variables.symbols[symbol]);
      return constant === undefined
        ? { variables: [symbol] }
        : { value: this.arithmetic.ring.constant(constant) };
    });
    return operands.length === 1 ? operands[0] : operands;
  }

  definitionOf(word: string, token: number): Definition | undefined {
    const definition = this.environment.definitionAt(word, token);
    this.state.dependOn(word, definition?.value);
    return definition;
  }

  private valueOfDefinition(
    token: number,
    { value, ordering, divisors, fault }: Definition,
  ): Value | undefined {
    const { state } = this;
    state.divisors.add(divisors);
    if (value && !isFunction(value)) return this.inOwnOrdering(value, ordering);
    if (!value) state.report.inherit(fault);
    else {
      const name = state.source.word(token);
      const message = `${quote(name)} is a function. Its arguments follow it, as in ${quote(`${name}(${value.parameters.join(', ')})`)}.`;
      state.fault('argument-count', message, token);
    }
    return undefined;
  }

  private defined(token: number, definition: Definition): Operand | undefined {
    const { state } = this;
    const { source } = state;
    const value = this.valueOfDefinition(token, definition);
    // The fault of an exponent's name belongs to that name.
    if (value && this.isRational)
      return state.attempt({ from: token, to: token + 1 }, () => this.operandOf(value, token));
    const looksLikeCall =
      source.closers[token + 1] === token + 3 &&
      source.kinds[token + 1] === '(' &&
      source.touchesPrevious(token + 1);
    if (!value || !looksLikeCall || isConstantValue(value))
      return value && { value: this.adopt(value, token) };
    const [name, argument] = [source.source(token), source.source(token + 2)];
    const meant = isList(value)
      ? `the entry ${quote(`${name}[${argument}]`)}`
      : `the value of ${quote(name)} at ${quote(argument)}`;
    const advice = isList(value)
      ? 'Write the one you mean.'
      : `Write '*' for the product; a function is defined as in ${quote(`let ${name}(t) = t + 1`)}.`;
    const message = `This could mean the product ${quote(`${name}*${argument}`)} or ${meant}. ${advice}`;
    const entry = isList(value) ? [replacement(source.span(token, token + 4), `${name}[${argument}]`)] : [];
    state.fault(
      'ambiguous-product',
      message,
      { from: token, to: token + 4 },
      ...entry,
      insertion(source.end(token), '*', "Add '*'"),
    );
    return undefined;
  }

  /** In `let f(x) = xy`, the word would not mean the parameter. */
  private localInWord(token: number, symbols: readonly number[]): void {
    const { source } = this.state;
    const product = symbols.map((symbol) => this.variables.symbols[symbol]).join('*');
    const message = `An index or a parameter is a word of its own. Write ${quote(product)}.`;
    this.state.fault('ambiguous-name', message, token, replacement(source.span(token), product));
  }

  /** Whether the `e` of a number such as `2e-3` cannot be the start of a name. */
  private isUnambiguous(token: number, text: string): boolean {
    const start = text.search(/e/i);
    if (start < 0) return true;
    const { source, report } = this.state;
    const tail = text.slice(start);
    const isName = (word: string) =>
      !!(this.state.scopes.valueOf(word) ?? this.definitionOf(word, token)) ||
      this.variables.splits(word).length > 0;
    const isJoined = source.kinds[token + 1] === NAME && source.touchesPrevious(token + 1);
    const namesItsTail = isName(tail) || (isJoined && isName(tail + source.word(token + 1)));
    if (!namesItsTail && !isName(tail[0])) return true;
    report.add(ambiguousNumber(source, token, namesItsTail));
    return false;
  }
}
