import { columnStiffness, supportMoments, teeInertia, torsionOf } from './testing/beam-elements';
import {
  aciSteel,
  codesOf,
  columns,
  expectClose,
  flatPlate,
  only,
  rectangularSteel,
  run,
  times,
} from './testing/models';

const EC = (33 * 150 ** 1.5 * Math.sqrt(4000)) / 1000;
const inSeries = (a: number, b: number) => (a * b) / (a + b);

/** Three equal spans that end at the outer faces of their columns, in any consistent units. */
function threeSpans(
  span: number,
  column: number,
  spring: number,
  edges: number[],
  at: (fromSupport: number) => [rigidity: number, load: number],
) {
  const supports = [0, span, 2 * span, 3 * span];
  const distance = (x: number) => Math.min(...supports.map((support) => Math.abs(x - support)));
  const nodes = supports.flatMap((x) =>
    [0, column / 2, ...edges].flatMap((offset) => [x - offset, x + offset]),
  );
  return supportMoments({
    nodes: nodes.filter((x) => x >= -column / 2 && x <= 3 * span + column / 2),
    supports: supports.map((x) => ({ x, spring })),
    rigidity: (x) => at(distance(x))[0],
    load: (x) => at(distance(x))[1],
  });
}

function expectMoments(
  { analysis }: ReturnType<typeof run>,
  expected: ReturnType<typeof threeSpans>,
  scale: number,
  tolerance = 1e-6,
) {
  const [first, second] = analysis[0].supports;
  expectClose(first.momentRight, expected[0].right / scale, tolerance);
  expectClose(second.momentLeft, expected[1].left / scale, tolerance);
  expectClose(second.momentRight, expected[1].right / scale, tolerance);
}

describe('against beam elements', () => {
  const columnsOf = (size: number, near: number, half: number) =>
    columnStiffness((EC * size ** 4) / 12, 120, near, half) +
    columnStiffness((EC * size ** 4) / 12, 120, half, half);
  const arm = (constant: number, c2: number) => (9 * EC * constant) / (240 * (1 - c2 / 240) ** 3);

  it('an exterior frame of a flat plate has one torsional member', () => {
    const spring = inSeries(columnsOf(18, 4, 4), arm(torsionOf(8, 18), 18));
    const expected = threeSpans(240, 18, spring, [], (x) => [
      (EC * 129 * 8 ** 3) / 12 / (x < 9 ? (1 - 18 / 129) ** 2 : 1),
      (0.17 * 129) / 144,
    ]);
    expectMoments(run(flatPlate({ left: 0.75, edge: 'left' }, {}, only({ D: 1, L: 1 }))), expected, 12);
  });

  it('a flat slab takes its standard drops in weight and stiffness', () => {
    const result = run(
      flatPlate({}, { drop: { depth: 4 } }, { system: 'flat-slab', ...only({ D: 1, L: 1 }) }),
    );
    expect(result.geometry.supports[1].drop).toMatchObject({
      left: expect.closeTo(20 / 6),
      width: expect.closeTo(20 / 3),
    });
    const spring = inSeries(columnsOf(18, 8, 4), 2 * arm(torsionOf(12, 18), 18));
    const expected = threeSpans(240, 18, spring, [40], (x) => [
      (EC * (x < 40 ? teeInertia(240, 8, 80, 12) : (240 * 8 ** 3) / 12)) / (x < 9 ? (1 - 18 / 240) ** 2 : 1),
      (0.17 * 240 + (x < 40 ? 0.05 * 80 : 0)) / 144,
    ]);
    expectMoments(result, expected, 12);
  });

  it('a waffle takes its ribs and solid heads, and has two bars in each rib', () => {
    const ribs = { width: 6, depth: 10, spacing: 24 };
    const result = run(flatPlate({ thickness: 3 }, {}, { system: 'waffle', ribs, ...only({ D: 1, L: 1 }) }));
    const spring = inSeries(columnsOf(18, 6.5, 6.5), 2 * arm(torsionOf(13, 18), 18));
    const weight = (0.15 / 12) * (3 + 10 * (1 - 0.8 ** 2));
    const expected = threeSpans(240, 18, spring, [40], (x) => [
      (EC * teeInertia(240, 3, x < 40 ? 80 + 160 / 5 : 240 / 5, 13)) / (x < 9 ? (1 - 18 / 240) ** 2 : 1),
      ((0.07 + weight) * 240 + (x < 40 ? (0.15 / 12) * 6.4 * 80 : 0)) / 144,
    ]);
    expectMoments(result, expected, 12);

    const [span, support] = [result.spans[0], result.supports[1]];
    expect(span.sections[0].count).toBe(8);
    expectClose(span.sections[0].flexure, aciSteel(span.moment.columnStrip, 120, 11.5));
    expectClose(span.sections[0].minimum, (200 * 24 * 11.5) / 60000);
    expectClose(support.sections[1].flexure, aciSteel(support.left?.moment.middleStrip ?? 0, 24, 11.5));
    expectClose(support.dropPunching?.area, (4 * 91.5 * 11.5) / 5);
    expectClose(span.oneWayShear?.capacity, (1.1 * 0.75 * 2 * Math.sqrt(4000) * 48 * 11.5) / 1000);
  });

  describe('a slab on beams', () => {
    const beam = { width: 14, depth: 20 };
    const onBeams = (rest = {}) =>
      run(
        flatPlate(
          { beam },
          { transverseBeam: beam },
          { system: 'beam-supported', ...only({ D: 1, L: 1 }), ...rest },
        ),
      );

    it('raises the torsional stiffness by Isb / Is, and gives the beam 85 % of the column strip', () => {
      const withBeam = teeInertia(240, 8, 14, 20);
      const [interior, exterior] = [
        [12, 12],
        [12, 2],
      ].map(([a, b]) =>
        Math.max(
          torsionOf(14, 20) + torsionOf(8, a) + torsionOf(Math.min(8, b), Math.max(8, b)),
          torsionOf(8, 14 + a + b) + torsionOf(12, 14),
        ),
      );
      const { supports, spans } = onBeams();
      expectClose(supports[1].stiffness.torsional, (2 * arm(interior, 18) * withBeam) / 10240 / 12);
      expectClose(spans[0].shares.alpha, teeInertia(38, 8, 14, 20) / 10240);
      expectClose(spans[0].shares.beam, 0.85 * 0.75);
      expectClose(supports[0].right?.shares.middleStrip, (0.25 * (exterior / (2 * 10240))) / 2.5);
    });

    it('gives stiff beams the load inside the 45 degree lines, and the slab no shear, when proportioned', () => {
      const [whole, shared] = [
        onBeams({ patterns: false }),
        onBeams({ patterns: false, proportionShear: true }),
      ];
      const [all, part] = [whole, shared].map(
        ({ spans }) => spans[1].beamShear?.sections[0] ?? { x: 0, shear: 0 },
      );
      expectClose(all.shear - part.shear, 0.17 * (10 - all.x) ** 2);
      expect(shared.supports[1].punching?.shear).toBeCloseTo(0);
      const [across] = shared.supports[1].transverseBeam ?? [];
      expectClose(across.shear, 0.17 * (100 - all.x ** 2) + ((0.15 * 14 * 12) / 144) * (10 - all.x));
    });
  });
});

describe('supports', () => {
  it('moves the critical section out to a capital, but only half way at an exterior column', () => {
    const { supports } = run(flatPlate({}, { capital: { extension: 12, depth: 12 } }));
    expect([supports[0].right?.distance, supports[1].left?.distance]).toEqual([15 / 12, 21 / 12]);
    expectClose(supports[1].punching?.perimeter, 4 * (42 + 6.5));
    expect(supports[1].stiffness.below).toBeGreaterThan(supports[1].stiffness.above);
  });

  it('spreads the moment evenly over a wall, and leaves its shear to the one-way check', () => {
    const { supports, spans } = run(
      flatPlate({}, { above: undefined, below: { c1: 10, c2: 240, height: 10 } }),
    );
    expect(supports[0].right?.shares).toMatchObject({ columnStrip: 0.5, middleStrip: 0.5 });
    expect(supports[1].punching).toBeUndefined();
    expect(spans[0].oneWayShear?.ratio).toBeGreaterThan(0);
  });

  it('adds bars for the moment that an edge column takes by flexure', () => {
    const { supports, analysis } = run(flatPlate({}, {}, { patterns: false, ...only({ D: 1.2, L: 1.6 }) }));
    const { transfer, sections } = supports[0];
    const gammaF = 1 / (1 + (2 / 3) * Math.sqrt(21.25 / 24.5));
    const required = aciSteel(
      gammaF * (analysis[0].supports[0].momentRight - analysis[0].supports[0].momentLeft),
      42,
      6.5,
    );
    expectClose(transfer?.required, required);
    expect(transfer?.extraBars).toBe(Math.ceil((required - (sections[0].provided * 42) / 120) / 0.2));
  });

  it('wants more steel over a column with a high punching stress under ACI 318-19', () => {
    const { punching, transfer } = run(flatPlate({}, {}, { code: 'ACI 318-19', patterns: false }))
      .supports[1];
    expectClose(transfer?.required, (5 * (punching?.directStress ?? 0) * 42 * 98) / (0.75 * 40 * 60000));
  });

  it('gives epoxy-coated bars a longer development length', () => {
    const [plain, coated] = [false, true].map(
      (epoxy) => run(flatPlate({}, {}, { reinforcement: { epoxy } })).bars[0].developmentLength,
    );
    expectClose(coated, (((3 / 40) * 60000) / Math.sqrt(4000) / 2.5) * 0.8 * 1.5 * 0.5);
    expect(plain).toBe(12);
  });

  it('weighs each concrete at its own density, and weakens a light one in shear', () => {
    const beam = { width: 12, depth: 20 };
    const { totals, supports } = run(
      flatPlate(
        { beam, dead: 0 },
        {},
        {
          system: 'beam-supported',
          concrete: { fc: 4, density: 120 },
          beamConcrete: { fc: 5, density: 150 },
        },
      ),
    );
    expectClose(totals.dead, 0.08 * 20 * 61.5 + 0.15 * 3 * 18.5);
    expectClose(supports[1].punching?.capacity, 0.75 * 4 * 0.85 * Math.sqrt(4000));
  });
});

describe.each([
  ['CSA A23.3-94', 0.6, 0.75, 0.4],
  ['CSA A23.3-04', 0.65, 0.8, 0.38],
  ['CSA A23.3-14', 0.65, 0.8, 0.38],
  ['CSA A23.3-19', 0.65, 0.8, 0.38],
])('a flat plate in SI under %s', (code, phiC, share, shearFactor) => {
  const result = run({
    code,
    units: 'si',
    system: 'flat-plate',
    concrete: { fc: 30, density: 2400 },
    steel: { fy: 400 },
    reinforcement: { top: { centroid: 35, minBar: '15M' }, bottom: { centroid: 35, minBar: '15M' } },
    patterns: false,
    spans: times(3, { length: 6, thickness: 220, left: 3.25, right: 3.25, dead: 1.5, live: 2.4 }),
    supports: times(4, columns(500, 3.2)),
    ...only({ D: 1.25, L: 1.5 }),
  });
  const modulus = (3300 * Math.sqrt(30) + 6900) * (2400 / 2300) ** 1.5;
  const weight = 2400 * 9.80665e-9 * 220;
  const pressure = 1.25 * (weight + 0.0015) + 1.5 * 0.0024;
  const w = pressure * 6500;
  // The torsional members are no longer than the span along the frame.
  const spring = inSeries(
    2 * columnStiffness((modulus * 500 ** 4) / 12, 3200, 110, 110),
    (18 * modulus * torsionOf(220, 500)) / (6000 * (11 / 12) ** 3),
  );
  const expected = threeSpans(6000, 500, spring, [], (x) => [
    (modulus * 6500 * 220 ** 3) / 12 / (x < 250 ? (12 / 13) ** 2 : 1),
    w,
  ]);
  const shearLeft = w * 3000 + (expected[0].right - expected[1].left) / 6000;
  const { steel, punching, integrity, transfer } = result.supports[1];
  const requiredSteel = (moment: number, width: number) =>
    rectangularSteel(moment, width, 185, 0.805 * phiC * 30, 340);
  const hogging = -expected[1].left - shearLeft * 250 + (w * 250 ** 2) / 2;

  it('has the moments and the steel', () => {
    expectMoments(result, expected, 1e6);
    expectClose(steel.columnStrip, requiredSteel(share * hogging, 3000));
    expectClose(steel.middleStrip, 0.002 * 3500 * 220);
    expectClose(result.spans[0].minimumThickness, (1.1 * 6000) / 30);
  });

  it('has the punching stress', () => {
    const shear = shearLeft + w * 3000 - pressure * 685 ** 2;
    const J = (2 * 185 * 685 ** 3) / 3 + (685 * 185 ** 3) / 6;
    expectClose(
      punching?.stress,
      shear / (4 * 685 * 185) + (0.4 * (expected[1].right - expected[1].left) * 342.5) / J,
    );
    expectClose(punching?.capacity, shearFactor * phiC * Math.sqrt(30));
  });

  it('has a third of the hogging in the band, and integrity steel', () => {
    expectClose(transfer?.required, Math.max(requiredSteel(hogging / 3, 1160), (200 * 1160) / 250));
    const service = 1000 * (result.supports[1].columnLoads.D.P + result.supports[1].columnLoads.L.P);
    expectClose(integrity?.required, (2 * Math.max(service, 2 * weight * 6000 * 6500)) / 400 / 4);
    expect(codesOf(result.failures)).toEqual([]);
  });
});

it('asks for two integrity bars where a beam stops at a column, and for none between beams', () => {
  const span = { length: 20, thickness: 9, left: 10, right: 10, live: 50 };
  const beam = { width: 14, depth: 22 };
  const { supports } = run({
    code: 'ACI 318-19',
    system: 'beam-supported',
    spans: [{ ...span, beam }, { ...span, beam }, span],
    supports: times(4, columns(20, 10)),
  });
  expect(supports.map(({ integrity }) => integrity?.count)).toEqual([undefined, undefined, 2, 2]);
});

it("runs half of a thick slab's top bars 5d past the face under ACI 318-19", () => {
  // d is 22.5 in, so 5d is 9.375 ft, where 0.3 ln is 5.55 ft.
  const lengthUnder = (code: string) =>
    run(flatPlate({ thickness: 24 }, {}, { code })).bars.find(
      ({ support, strip, role }) => support === 1 && strip === 'columnStrip' && role === 'long',
    )?.length;
  expectClose(lengthUnder('ACI 318-19'), 2 * 9.375 + 1.5);
  expect(lengthUnder('ACI 318-14')).toBeLessThan(20);
});
