import { Findings } from '@loadpath/contracts';
import type { FloorInput } from '@loadpath/contracts/floor';
import { floorBasis } from '../basis';
import { designStrips } from '../strips/design';
import { analysisOf, columnAt } from '../testing/floors';
import { checkDeflection } from '.';
import type { BeamSteel } from './sections';

// The expected values are in newtons and millimetres, from beam theory and a sum of curvatures.
const [Ec, Es, fr, h, d] = [25_000, 200_000, 3, 200, 170];
const Ig = h ** 3 / 12;
const concrete = { fc: 30, Ec, fr, density: 2400, poisson: 0 };
const bars = (face: 'top' | 'bottom', spacing = 200) =>
  ({ face, direction: 'x', size: '15M', spacing }) as const;

async function deflectionOf(changes: Partial<FloorInput>, beams: BeamSteel = () => ({ area: 0, depth: 0 })) {
  const analysis = await analysisOf({ concrete, steel: { fy: 400, Es }, ...changes });
  const findings = new Findings('si');
  const basis = floorBasis(analysis.floor, findings);
  const { bars } = designStrips(analysis, floorBasis(analysis.floor, new Findings('si')));
  const arrays: Record<string, Float64Array> = {};
  const deflection = await checkDeflection(analysis, { bars, beams }, basis, arrays);
  return { ...deflection, ...findings.verdict(), arrays };
}

/** A strip 1 m wide along X, held at each of `supports`. Its loads of 1 kPa are 0.001 N/mm². */
function strip(length: number, supports: number[], dead: number, live: number): Partial<FloorInput> {
  return {
    code: 'ACI 318-19',
    element: 'thin',
    mesh: { size: 0.2 },
    regions: [{ rect: [0, 0, length, 1], thickness: h, dead, live }],
    reinforcement: { top: { x: h - d, y: 45 }, bottom: { x: h - d, y: 45 } },
    columns: [],
    restraints: supports.map((x) => ({ line: [x, 0, x, 1], fix: ['Dz'] })),
    provided: [bars('bottom')],
  };
}

function crackedInertia(width: number, area: number, depth: number) {
  const steel = (area * Es) / Ec;
  const axis = (Math.sqrt(steel ** 2 + 2 * width * steel * depth) - steel) / width;
  return (width * axis ** 3) / 3 + steel * (depth - axis) ** 2;
}

function flexibility(moment: number, threshold: number, cracked: number, gross = Ig) {
  const zeta = Math.max(0, 1 - (threshold / moment) ** 2);
  return (zeta / cracked + (1 - zeta) / gross) / Ec;
}

function integral(length: number, integrand: (x: number) => number) {
  const steps = 2000;
  let sum = 0;
  for (let step = 0; step < steps; step++) sum += integrand(((step + 0.5) * length) / steps);
  return (sum * length) / steps;
}

/** At the middle of a simple span under a uniform load. */
const sag = (span: number, load: number, flexibilityAt: (moment: number) => number) =>
  integral(span / 2, (x) => {
    const moment = (load * x * (span - x)) / 2;
    return moment * flexibilityAt(moment) * x;
  });

const expectNear = (value: number, exact: number, tolerance: number) =>
  expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);
const Mcr = (fr * h ** 2) / 6;
const Icr = crackedInertia(1, 1, d);
const middle = [{ name: 'middle', at: [3, 0.5] as [number, number] }];

describe('a simple span', () => {
  it.each([
    ['ACI 318-19', 2 / 3],
    ['ACI 318-14', 1],
    ['CSA A23.3-94', 1 / 2],
    ['CSA A23.3-19', 1 / 2],
  ] as const)('sags by the sum of its cracked curvatures under %s', async (code, share) => {
    const { probes, settled } = await deflectionOf({ ...strip(6, [0, 6], 6, 2), code, probes: middle });
    expect(settled).toBe(true);
    expectNear(
      probes[0].total,
      sag(6000, 0.008, (moment) => flexibility(moment, share * Mcr, Icr)),
      0.01,
    );
  });

  it('creeps on the stiffness of the total load, less with compression steel, and fails its limit', async () => {
    const { probes, checks, failures, arrays } = await deflectionOf({
      ...strip(6, [0, 6], 6, 2),
      provided: [bars('bottom'), bars('top', 400)],
      deflection: { sustainedLive: 0.5, months: 12, longTermLimit: 480 },
      probes: middle,
    });
    const total = sag(6000, 0.008, (moment) => flexibility(moment, (2 / 3) * Mcr, Icr));
    const longTerm = ((1.4 / (1 + (50 * 0.5) / d)) * (6 + 0.5 * 2) * total) / 8 + total / 4;
    expectNear(probes[0].dead, 0.75 * total, 0.01);
    expectNear(probes[0].longTerm, longTerm, 0.01);
    expectNear(Math.max(...arrays['deflection-long-term']), longTerm, 0.01);
    expectNear(Math.max(...checks.map(({ ratio }) => ratio)), longTerm / (6000 / 480), 0.01);
    expect(new Set(failures.map(({ code }) => code))).toEqual(new Set(['long-term-deflection']));
  });

  it('sags alike when it is turned in plan, and says so if its bars are askew', async () => {
    const [cos, sin] = [Math.cos(0.5), Math.sin(0.5)];
    const at = (x: number, y: number): [number, number] => [x * cos - y * sin, x * sin + y * cos];
    const turned: Partial<FloorInput> = {
      ...strip(6, [], 6, 2),
      regions: [{ polygon: [at(0, 0), at(6, 0), at(6, 1), at(0, 1)], thickness: h, dead: 6, live: 2 }],
      restraints: [0, 6].map((x) => ({ line: [...at(x, 0), ...at(x, 1)], fix: ['Dz'] })),
      probes: [{ name: 'middle', at: at(3, 0.5) }],
    };
    const { probes, notChecked } = await deflectionOf(turned);
    expect(notChecked).toEqual([]);
    expectNear(
      probes[0].total,
      sag(6000, 0.008, (moment) => flexibility(moment, (2 / 3) * Mcr, Icr)),
      0.01,
    );
    const skew = await deflectionOf({ ...turned, strips: { angle: -15 } });
    expect(skew.notChecked.map(({ code }) => code)).toEqual(['skew-cracking']);
  });
});

it('moves moment from a cracked fixed end to the span', async () => {
  const [span, load] = [6000, 0.012];
  const momentAt = (x: number, atEnd: number) => (load * x * (span - x)) / 2 - atEnd;
  const curvature = (moment: number) =>
    moment * flexibility(moment, (2 / 3) * Mcr, moment > 0 ? crackedInertia(1, 2, d) : Icr);
  let [low, high] = [0, (load * span ** 2) / 8];
  for (let step = 0; step < 40; step++) {
    const atEnd = (low + high) / 2;
    if (integral(span / 2, (x) => curvature(momentAt(x, atEnd))) > 0) low = atEnd;
    else high = atEnd;
  }
  const { probes } = await deflectionOf({
    ...strip(6, [], 9, 3),
    mesh: { size: 0.1 },
    restraints: [0, 6].map((x) => ({ line: [x, 0, x, 1], fix: ['Dz', 'Rx', 'Ry'] })),
    provided: [bars('bottom', 100), bars('top')],
    probes: middle,
  });
  expectNear(
    probes[0].total,
    integral(span / 2, (x) => curvature(momentAt(x, low)) * x),
    0.015,
  );
});

it('measures a cantilever at its tip, against its own length', async () => {
  const { checks } = await deflectionOf({
    ...strip(2.5, [], 6, 3),
    restraints: [{ line: [0, 0, 0, 1], fix: ['Dz', 'Rx', 'Ry'] }],
    provided: [bars('top')],
  });
  const total = integral(2500, (x) => {
    const moment = (0.009 * x ** 2) / 2;
    return moment * flexibility(moment, (2 / 3) * Mcr, Icr) * x;
  });
  const [{ live, longTerm }] = checks;
  expectNear(live.deflection, total / 3, 0.015);
  expectNear(live.limit, 2500 / 360, 1e-6);
  expectNear(longTerm.deflection, (5 * total) / 3, 0.015);
  expectNear(longTerm.limit, 2500 / 240, 1e-6);
});

it('checks an overhang that the span lifts, and no stub', async () => {
  const { checks } = await deflectionOf({
    ...strip(7.1, [0.1, 6.1], 1, 1),
    mesh: { size: 0.3 },
  });
  expect(Math.min(...checks.map(({ length }) => length))).toBeCloseTo(1000, -1);
  const [overhang] = checks.filter(({ kind, length }) => kind === 'bay' && length < 2000);
  expectNear(overhang.live.deflection, (0.001 * 1000 ** 3 * (4 * 6000 + 3 * 1000)) / (24 * Ec * Ig), 0.02);
});

it('loads one of two uncracked spans alone', async () => {
  const { probes, crackedShare } = await deflectionOf({ ...strip(12, [0, 6, 12], 1, 1), probes: middle });
  const unit = (0.001 * 6000 ** 4) / (Ec * Ig);
  expect(crackedShare).toBe(0);
  expectNear(probes[0].live, unit / 192, 0.005);
  expectNear(probes[0].patternLive, (7 * unit) / 768, 0.005);
});

it("gives Huber's orthotropic plate when it is cracked all over", async () => {
  const [a, b] = [5000, 4000];
  const corners = [
    [0, 0],
    [5, 0],
    [5, 4],
    [0, 4],
    [0, 0],
  ];
  const { probes } = await deflectionOf({
    ...strip(5, [], 0, 0),
    concrete: { ...concrete, fr: 0.35 },
    mesh: { size: 0.3 },
    regions: [{ rect: [0, 0, 5, 4], thickness: h, dead: 200 }],
    restraints: corners
      .slice(1)
      .map((end, side) => ({ line: [...corners[side], ...end], fix: ['Dz'] })) as FloorInput['restraints'],
    provided: (['top', 'bottom'] as const).flatMap((face) => [
      bars(face, 100),
      { ...bars(face, 400), direction: 'y' as const },
    ]),
    probes: [{ name: 'centre', at: [2.5, 2] }],
  });
  const [Dx, Dy] = [Ec * crackedInertia(1, 2, d), Ec * crackedInertia(1, 0.5, h - 45)];
  let navier = 0;
  for (let m = 1; m < 30; m += 2)
    for (let n = 1; n < 30; n += 2)
      navier +=
        (-1) ** ((m + n) / 2 - 1) /
        (m * n * (Math.sqrt(Dx) * (m / a) ** 2 + Math.sqrt(Dy) * (n / b) ** 2) ** 2);
  expectNear(probes[0].total, (16 * 0.2 * navier) / Math.PI ** 6, 0.02);
});

it('cracks a beam with its flange, as one T section', async () => {
  const [web, depth, steel, span] = [300, 600, { area: 1500, depth: 540 }, 8000];
  const { probes } = await deflectionOf(
    {
      ...strip(8, [0, 8], 20, 5),
      beams: [{ line: [0, 0.5, 8, 0.5], width: web, depth }],
      provided: [bars('bottom', 400)],
      probes: [{ name: 'middle', at: [4, 0.5] }],
    },
    () => steel,
  );
  const [flange, stem] = [1000 * h, web * (depth - h)];
  const centroid = ((flange * h) / 2 + (stem * (depth + h)) / 2) / (flange + stem);
  const gross = (1000 * h ** 3 + web * (depth ** 3 - h ** 3)) / 3 - (flange + stem) * centroid ** 2;
  const threshold = ((2 / 3) * fr * gross) / (depth - centroid);
  const cracked = crackedInertia(1000, steel.area, steel.depth);
  expectNear(
    probes[0].total,
    sag(span, 25, (moment) => flexibility(moment, threshold, cracked, gross)),
    0.02,
  );
});

it('checks every span, cantilever and bay of a flat plate, and keeps its symmetry', async () => {
  const { checks, probes, crackedShare, settled } = await deflectionOf({
    concrete: { ...concrete, poisson: 0.2 },
    mesh: { size: 0.8 },
    regions: [{ rect: [0, 0, 16, 10], thickness: 220, dead: 7, live: 3 }],
    columns: [2, 8, 14].flatMap((x) => [2, 8].map((y) => columnAt(x, y))),
    probes: [5, 11].map((x) => ({ name: `at ${x}`, at: [x, 5] })),
  });
  const lengths = (kind: string) =>
    checks.filter((check) => check.kind === kind).map(({ length }) => Math.round(length));
  expect(settled).toBe(true);
  expect(crackedShare).toBeGreaterThan(0.1);
  expect(lengths('span')).toEqual(Array(7).fill(6000));
  expect(lengths('cantilever')).toEqual(Array(10).fill(2000));
  expect(lengths('bay').filter((length) => length === Math.round(6000 * Math.SQRT2))).toHaveLength(2);
  expectNear(probes[0].patternLongTerm, probes[1].patternLongTerm, 0.01);
});

it("measures a loaded edge against the span along it, though the next bay's diagonal is longer", async () => {
  const { checks } = await deflectionOf({
    mesh: { size: 1 },
    regions: [{ rect: [-0.2, -1.2, 8.2, 8.2], thickness: 300, dead: 2 }],
    columns: [0, 8].flatMap((x) => [0, 8].map((y) => columnAt(x, y))),
    loads: [{ case: 'D', line: [0, -1.1, 8, -1.1], wz: -20 }],
  });
  const atEdge = checks.filter(
    ({ kind, longTerm: { at } }) => kind === 'bay' && Math.hypot(at[0] - 4000, at[1] + 1200) < 1000,
  );
  expect(Math.min(...atEdge.map(({ length }) => length))).toBeCloseTo(8000);
});
