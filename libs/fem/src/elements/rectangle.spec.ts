import { Grid, GridMesh } from '@loadpath/mesh';
import { plateOf } from './plate';
import { Curvatures } from './rectangle-curvatures';
import { addConcentrated, addUniform } from './rectangle-loads';
import { rectangleStiffness } from './rectangle-stiffness';

type Term = readonly [number, number];
const TWELVE_TERMS: Term[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [2, 0],
  [1, 1],
  [0, 2],
  [3, 0],
  [2, 1],
  [1, 2],
  [0, 3],
  [3, 1],
  [1, 3],
];

/** A derivative of xᵖ yᵠ, as a coefficient and a term. */
function derivative([p, q]: Term, inX: number, inY: number): [number, Term] {
  const falling = (n: number, times: number): number => (times === 0 ? 1 : n * falling(n - 1, times - 1));
  return [falling(p, inX) * falling(q, inY), [Math.max(0, p - inX), Math.max(0, q - inY)]];
}

function valueOf(term: Term, inX: number, inY: number, x: number, y: number): number {
  const [coefficient, [p, q]] = derivative(term, inX, inY);
  return coefficient * x ** p * y ** q;
}

const freedomsAt = (term: Term, x: number, y: number) => [
  valueOf(term, 0, 0, x, y),
  valueOf(term, 0, 1, x, y),
  -valueOf(term, 1, 0, x, y),
];
const dot = (a: ArrayLike<number>, b: number[]) => b.reduce((sum, value, index) => sum + value * a[index], 0);
const times = (matrix: Float64Array, u: number[]) => u.map((_, row) => dot(matrix.subarray(12 * row), u));

describe('the thin element', () => {
  const [a, b, poisson] = [1.5, 0.8, 0.3];
  const plate = { rigidity: 1, poisson, shearFlexibility: 0 };
  const aroundCorners = (term: Term) =>
    [
      [0, 0],
      [a, 0],
      [a, b],
      [0, b],
    ].flatMap(([x, y]) => freedomsAt(term, x, y));
  const inRows = (term: Term) =>
    [
      [0, 0],
      [a, 0],
      [0, b],
      [a, b],
    ].flatMap(([x, y]) => freedomsAt(term, x, y));

  it('has the exact bending energy of every pair of the twelve terms', () => {
    const stiffness = rectangleStiffness(a, b, plate);
    const integral = ([c1, [p1, q1]]: [number, Term], [c2, [p2, q2]]: [number, Term]) =>
      (c1 * c2 * a ** (p1 + p2 + 1) * b ** (q1 + q2 + 1)) / ((p1 + p2 + 1) * (q1 + q2 + 1));
    for (const first of TWELVE_TERMS) {
      for (const second of TWELVE_TERMS) {
        const [[xx1, yy1, xy1], [xx2, yy2, xy2]] = [first, second].map((term) => [
          derivative(term, 2, 0),
          derivative(term, 0, 2),
          derivative(term, 1, 1),
        ]);
        const exact =
          integral(xx1, xx2) +
          integral(yy1, yy2) +
          poisson * (integral(xx1, yy2) + integral(yy1, xx2)) +
          2 * (1 - poisson) * integral(xy1, xy2);
        expect(dot(times(stiffness, aroundCorners(first)), aroundCorners(second))).toBeCloseTo(exact, 9);
      }
    }
  });

  it.each(TWELVE_TERMS)(
    'recovers the curvatures of x^%i y^%i, and loads do their exact work on it',
    (p, q) => {
      const term = [p, q] as const;
      const [x, y] = [0.3 * a, 0.9 * b];
      const curvatures = new Curvatures();
      Object.assign(curvatures, { a, b }).set(plate, Float64Array.from(inRows(term)), 0, 6);
      expect(curvatures.xx(0.3, 0.9)).toBeCloseTo(valueOf(term, 2, 0, x, y), 10);
      expect(curvatures.yy(0.3, 0.9)).toBeCloseTo(valueOf(term, 0, 2, x, y), 10);
      expect(curvatures.xy(0.3, 0.9)).toBeCloseTo(valueOf(term, 1, 1, x, y), 10);

      const mesh = new GridMesh(new Grid(Float64Array.of(0, a), Float64Array.of(0, b)), Int32Array.of(0), 0);
      const [point, uniform] = [new Float64Array(12), new Float64Array(12)];
      addConcentrated(point, mesh, 0, [x, y], { Fz: 2, Mx: 3, My: 5 });
      addUniform(uniform, mesh, 0, 7);
      expect(dot(point, inRows(term))).toBeCloseTo(dot([2, 3, 5], freedomsAt(term, x, y)), 10);
      expect(dot(uniform, inRows(term))).toBeCloseTo(
        (7 * a ** (p + 1) * b ** (q + 1)) / ((p + 1) * (q + 1)),
        10,
      );
    },
  );
});

describe.each(['thin', 'thick'] as const)('the patch test of the %s element', (element) => {
  const plate = plateOf(1000, 0.25, 1.2, element);
  const [xs, ys] = [
    [0, 1.3, 2],
    [0, 0.4, 2.5],
  ];

  it.each(TWELVE_TERMS.slice(0, 6))(
    'leaves the inner node of an uneven patch in balance under x^%i y^%i',
    (p, q) => {
      const residual = [0, 0, 0];
      // Each cell, and its corner that is the inner node.
      for (const [i, j, corner] of [
        [0, 0, 2],
        [1, 0, 3],
        [1, 1, 0],
        [0, 1, 1],
      ]) {
        const u = [
          [i, j],
          [i + 1, j],
          [i + 1, j + 1],
          [i, j + 1],
        ].flatMap(([m, n]) => freedomsAt([p, q], xs[m], ys[n]));
        const forces = times(rectangleStiffness(xs[i + 1] - xs[i], ys[j + 1] - ys[j], plate), u);
        residual.forEach((_, freedom) => (residual[freedom] += forces[3 * corner + freedom]));
      }
      for (const force of residual) expect(force).toBeCloseTo(0, 8);
    },
  );
});
