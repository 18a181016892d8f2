// Ohm parses the shape of a piece of text: the text with each name spelled `x` and each number `1`.
// A megabyte of polynomials holds few distinct shapes, and each is parsed once.
import { parseShape, type Match, type Rule } from './shapeParser';

export type { FactorShape, Rule } from './shapeParser';

/** For each rule and shape, the match in JSON. */
type ShapeTable = Partial<Record<Rule, Partial<Record<string, string>>>>;

/** The build defines it for the command, which then seldom has to load Ohm. */
declare const COMMON_SHAPES: ShapeTable | undefined;

const MAXIMUM_REMEMBERED_SHAPES = 50_000;

const commonShapes = typeof COMMON_SHAPES === 'undefined' ? {} : COMMON_SHAPES;
const matches = new Map<Rule, Map<string, Match>>();

/** `shape` has one token kind per character. */
export function matchShape(rule: Rule, shape: string): Match {
  let known = matches.get(rule);
  if (!known || known.size > MAXIMUM_REMEMBERED_SHAPES) matches.set(rule, (known = new Map<string, Match>()));
  let match = known.get(shape);
  if (!match) known.set(shape.split('').join(''), (match = findMatch(rule, shape)));
  return match;
}

function findMatch(rule: Rule, shape: string): Match {
  const common = commonShapes[rule]?.[shape];
  return common === undefined ? parseShape(rule, shape) : (JSON.parse(common) as Match);
}

/** The shapes met so far, from which the build makes `COMMON_SHAPES`. */
export function shapeTable(): ShapeTable {
  const inJson = (known: Map<string, Match>) =>
    Object.fromEntries(Array.from(known, ([shape, match]) => [shape, JSON.stringify(match)]));
  return Object.fromEntries(Array.from(matches, ([rule, known]) => [rule, inJson(known)]));
}
