import type { Control } from '../../control';
import { accuracyOf, fromRough, sizeOf, toRough, type Dyadic, type Rough } from './ball';
import type { IntegerPolynomial } from './integerPolynomial';

interface Node {
  /** Where the polynomial was last evaluated. */
  real: number;
  imaginary: number;
  value: Rough | undefined;
  precision: number;
  /** The Weierstrass correction there. */
  weightReal: number;
  weightImaginary: number;
  /** The current approximation. */
  x: number;
  y: number;
}

/** Squares of lengths must stay within the range of doubles. */
const LARGEST_SIZE = 200;
const FIRST_PRECISION = 128;
const SETTLED = 2 ** -44;
const NOISE = 2 ** -48;
const SWEEPS_PER_ROUND = 30;

/**
 * Improves approximations of all roots in doubles, as Bini and Robol do. With the Weierstrass
 * corrections w at nodes b, the roots solve 1 + sum w / (z - b) = 0, which gets better conditioned
 * as the nodes get better. So long numbers are needed once a round and not in every step.
 * Each comes with a precision that suits the polynomial there.
 * This only saves time: nothing relies on the result being good.
 */
export function improveInDoubles(
  polynomial: IntegerPolynomial,
  points: readonly Dyadic[],
  control: Control,
): { point: Dyadic; precision: number }[] {
  const scale = Math.round((sizeOf(points[0]) + sizeOf(points[points.length - 1])) / 2);
  if (points.some((point) => Math.abs(sizeOf(point) - scale) > LARGEST_SIZE))
    return points.map((point) => ({ point, precision: FIRST_PRECISION }));
  const nodes = points.map(toRough).map(([real, imaginary, exponent]): Node => {
    const [x, y] = [real * 2 ** (exponent - scale), imaginary * 2 ** (exponent - scale)];
    return {
      real: x,
      imaginary: y,
      value: undefined,
      precision: FIRST_PRECISION,
      weightReal: 0.5,
      weightImaginary: 0.5,
      x,
      y,
    };
  });
  const { coefficients, degree } = polynomial;
  const leading = toRough({ real: coefficients[degree], imaginary: 0n, exponent: scale * nodes.length });
  for (let round = 0; round < 10 + nodes.length; round++) {
    for (const node of nodes) {
      control.checkpoint();
      node.value ??= valueAt(polynomial, node, scale);
      weigh(node, node.value, nodes, leading);
    }
    let moving = nodes;
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND && moving.length > 0; sweep++) {
      control.checkpoint();
      moving = moving.filter((node) => aberthStep(node, nodes));
    }
    const moved = nodes.filter(
      ({ x, y, real, imaginary }) => Math.hypot(x - real, y - imaginary) > SETTLED * Math.hypot(x, y),
    );
    control.report(`approximating ${nodes.length} roots`, 1 - moved.length / nodes.length);
    if (moved.length === 0) break;
    for (const node of moved) {
      node.real = node.x;
      node.imaginary = node.y;
      node.value = undefined;
    }
  }
  // Roots that doubles cannot tell apart must still start from different points.
  return nodes.map(({ x, y, precision }, index) => {
    const offset = SETTLED * Math.hypot(x, y);
    const point = fromRough([x + offset * Math.cos(index + 1), y + offset * Math.sin(index + 1), scale]);
    return { point, precision };
  });
}

function valueAt(polynomial: IntegerPolynomial, node: Node, scale: number): Rough {
  const point = fromRough([node.real, node.imaginary, scale]);
  // At an exact root no precision is enough.
  for (let precision = node.precision; precision <= 128 * (polynomial.degree + 1); precision *= 2) {
    const value = polynomial.evaluate(point, precision);
    const accuracy = accuracyOf(value);
    if (accuracy < 53) continue;
    node.precision = Math.ceil(precision - accuracy) + FIRST_PRECISION;
    return toRough(value);
  }
  return [0, 0, 0];
}

/** @param leading The leading coefficient, in the nodes' scale. */
function weigh(node: Node, value: Rough, nodes: readonly Node[], leading: Rough) {
  let real = leading[0];
  let imaginary = leading[1];
  let exponent = leading[2];
  for (let index = 0; index < nodes.length; index++) {
    const other = nodes[index];
    if (other === node) continue;
    const x = node.real - other.real;
    const y = node.imaginary - other.imaginary;
    const product = real * x - imaginary * y;
    imaginary = real * y + imaginary * x;
    real = product;
    const length = Math.abs(real) + Math.abs(imaginary);
    if (length > 1e-30 && length < 1e30) continue;
    const bits = Math.round(Math.log2(length));
    real *= 2 ** -bits;
    imaginary *= 2 ** -bits;
    exponent += bits;
  }
  const factor = 2 ** Math.min(value[2] - exponent, 600) / (real * real + imaginary * imaginary);
  node.weightReal = (value[0] * real + value[1] * imaginary) * factor;
  node.weightImaginary = (value[1] * real - value[0] * imaginary) * factor;
}

/**
 * Over the other nodes b, at a node's approximation z: 1 plus the sum of w / (z - b), the sum of its terms'
 * lengths, its derivative, and the pull: the sum of 1 / (z - b) less that over the other approximations.
 */
function sumsAt(node: Node, nodes: readonly Node[]) {
  const { x, y } = node;
  let sumReal = 1;
  let sumImaginary = 0;
  let sumLength = 1;
  let slopeReal = 0;
  let slopeImaginary = 0;
  let pullReal = 0;
  let pullImaginary = 0;
  for (let index = 0; index < nodes.length; index++) {
    const other = nodes[index];
    if (other === node) continue;
    const across = x - other.real;
    const down = other.imaginary - y;
    const poleNorm = 1 / (across * across + down * down);
    const poleReal = across * poleNorm;
    const poleImaginary = down * poleNorm;
    const termReal = other.weightReal * poleReal - other.weightImaginary * poleImaginary;
    const termImaginary = other.weightReal * poleImaginary + other.weightImaginary * poleReal;
    sumReal += termReal;
    sumImaginary += termImaginary;
    sumLength += Math.abs(termReal) + Math.abs(termImaginary);
    slopeReal -= termReal * poleReal - termImaginary * poleImaginary;
    slopeImaginary -= termReal * poleImaginary + termImaginary * poleReal;
    const right = x - other.x;
    const up = y - other.y;
    const otherNorm = 1 / (right * right + up * up);
    pullReal += poleReal - right * otherNorm;
    pullImaginary += poleImaginary + up * otherNorm;
  }
  return { sumReal, sumImaginary, sumLength, slopeReal, slopeImaginary, pullReal, pullImaginary };
}

/** Returns whether another step is worthwhile. The node's own pole is multiplied away. */
function aberthStep(node: Node, nodes: readonly Node[]): boolean {
  const { x, y } = node;
  const { sumReal, sumImaginary, sumLength, slopeReal, slopeImaginary, pullReal, pullImaginary } = sumsAt(
    node,
    nodes,
  );
  const u = x - node.real;
  const v = y - node.imaginary;
  const valueReal = u * sumReal - v * sumImaginary + node.weightReal;
  const valueImaginary = u * sumImaginary + v * sumReal + node.weightImaginary;
  if (Math.hypot(valueReal, valueImaginary) <= NOISE * Math.hypot(u, v) * sumLength) return false;
  const ratio = quotient(
    sumReal + u * slopeReal - v * slopeImaginary,
    sumImaginary + u * slopeImaginary + v * slopeReal,
    valueReal,
    valueImaginary,
  );
  const step = quotient(1, 0, ratio.real + pullReal, ratio.imaginary + pullImaginary);
  const length = Math.hypot(x - step.real, y - step.imaginary);
  if (!(Math.abs(Math.log2(length)) < 2 * LARGEST_SIZE)) return false;
  node.x -= step.real;
  node.y -= step.imaginary;
  return Math.hypot(step.real, step.imaginary) > NOISE * length;
}

/** (a + bi) / (c + di). */
function quotient(a: number, b: number, c: number, d: number) {
  const length = Math.hypot(c, d);
  const cosine = c / length;
  const sine = d / length;
  return { real: (a * cosine + b * sine) / length, imaginary: (b * cosine - a * sine) / length };
}
