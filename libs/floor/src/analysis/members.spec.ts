import type { FloorInput } from '@loadpath/contracts/floor';
import { analyseFloor } from '../analyse';
import { analysisOf, columnAt, floorModelOf, summaryOf } from '../testing/floors';
import { under } from './states';

const [E, KN, KNM] = [25_000, 1e3, 1e6];
const NO_POISSON = { fc: 30, Ec: E, poisson: 0, density: 2400 };
const ratio = (value: number, exact: number) => value / exact;
const serviceOf = async (changes: Partial<FloorInput>) => (await summaryOf(changes)).combinations[0];

describe('a column', () => {
  it('rests on EA/H, and turns on 4EI/H or 3EI/H about its own axes', async () => {
    const angle = Math.PI / 6;
    const { probes, columns } = await serviceOf({
      columnConcrete: { fc: 40, Ec: 30_000 },
      regions: [{ rect: [0, 0, 2, 2], thickness: 250 }],
      columns: [
        {
          at: [1, 1],
          section: { shape: 'rectangle', width: 600, depth: 300 },
          angle: 30,
          below: { height: 4 },
          above: { height: 3, farEnd: 'pinned' },
        },
      ],
      loads: [{ case: 'D', at: [2, 1], Pz: -100 }],
      probes: [{ name: 'centre', at: [1, 1] }],
    });
    const turning = 30_000 * (4 / 4000 + 3 / 3000);
    const aboutWidth = (100 * KNM * Math.sin(angle)) / ((turning * 600 * 300 ** 3) / 12);
    const aboutDepth = (100 * KNM * Math.cos(angle)) / ((turning * 300 * 600 ** 3) / 12);
    expect(ratio(probes[0].Dz, (-100 * KN * 4000) / (30_000 * 600 * 300))).toBeCloseTo(1, 7);
    expect(ratio(probes[0].Rx, aboutWidth * Math.cos(angle) - aboutDepth * Math.sin(angle))).toBeCloseTo(
      1,
      7,
    );
    expect(ratio(probes[0].Ry, aboutWidth * Math.sin(angle) + aboutDepth * Math.cos(angle))).toBeCloseTo(
      1,
      7,
    );
    expect([columns[0].Fz / KN, columns[0].Mx / KNM, columns[0].My / KNM]).toEqual(
      [100, 0, -100].map((it) => expect.closeTo(it, 6)),
    );
  });

  it('may have its centre beyond the edge, with a load on it', async () => {
    const { columns } = await serviceOf({
      regions: [{ rect: [0, 0, 2, 2], thickness: 250, dead: 10 }],
      columns: [columnAt(-0.1, 1)],
      loads: [{ case: 'D', column: 'C1', Pz: -50, Mx: 7 }],
    });
    expect([columns[0].Fz / KN, columns[0].Mx / KNM, columns[0].My / KNM]).toEqual(
      [90, -7, -44].map((it) => expect.closeTo(it, 6)),
    );
  });

  it('that touches another shares one rigid footprint with it', async () => {
    const { columns } = await serviceOf({
      regions: [{ rect: [0, 0, 2, 2], thickness: 250 }],
      columns: [columnAt(0.8, 1), columnAt(1.2, 1)],
      loads: [
        { case: 'D', at: [1, 0.2], Pz: -100 },
        { case: 'D', at: [0, 1], My: 10 },
      ],
    });
    const [axial, turning] = [(E * 400 ** 2) / 3000, (8 * E * 400 ** 4) / 12 / 3000];
    const couple = (10 * KNM * axial * 200) / (2 * axial * 200 ** 2 + 2 * turning);
    expect(columns.map(({ Fz }) => Fz / KN)).toEqual(
      [-couple, couple].map((it) => expect.closeTo(50 + it / KN, 6)),
    );
  });

  it('shares its footprint with restraints, which hold it exactly', async () => {
    const { columns, restraints, probes } = await serviceOf({
      regions: [{ rect: [0, 0, 2, 2], thickness: 250, dead: 10 }],
      columns: [columnAt(0.5, 1)],
      restraints: [{ line: [0.5, 0.8, 0.5, 1.2], fix: ['Dz'] }],
      probes: [{ name: 'p', at: [0.5, 1.1] }],
    });
    expect([probes[0].Dz, columns[0].Fz / KN, columns[0].My / KNM, restraints[0].Fz / KN]).toEqual(
      [0, 0, -20, 40].map((it) => expect.closeTo(it, 6)),
    );
  });

  it('that is planted spreads its load over its footprint, and holds nothing', async () => {
    const { combinations, cuts } = await summaryOf({
      regions: [{ rect: [0, 0, 6, 2], thickness: 250 }],
      columns: [{ ...columnAt(3, 1, 600), below: undefined }],
      restraints: [0, 6].map((x) => ({ line: [x, 0, x, 2], fix: ['Dz'] })),
      loads: [{ case: 'D', column: 'C1', Pz: -100 }],
      cuts: [{ name: 'middle', line: [3, 0, 3, 2] }],
    });
    expect(combinations[0].columns[0].Fz).toBe(0);
    expect(cuts[0].combinations[0].moment / KNM).toBeCloseTo(-(50 * 3 - 50 * 0.15), 6);
  });
});

it('a wall rests on Et/H, and turns about its line on 4EI/H', async () => {
  const { probes, walls } = await serviceOf({
    concrete: NO_POISSON,
    element: 'thin',
    mesh: { size: 0.2 },
    regions: [
      {
        polygon: [
          [0, 0],
          [3, 4],
          [1.4, 5.2],
          [-1.6, 1.2],
        ],
        thickness: 200,
        dead: 10,
      },
    ],
    columns: [],
    walls: [{ line: [0, 0, 3, 4], thickness: 250, below: { height: 3 } }],
    probes: [{ name: 'tip', at: [-0.1, 3.2] }],
  });
  const [q, reach] = [0.01, 2000];
  const sinking = (q * reach * 3000) / (E * 250);
  const turning = ((q * reach ** 2) / 2 / ((4 * E * 250 ** 3) / 12 / 3000)) * reach;
  const bending = (q * reach ** 4) / ((8 * E * 200 ** 3) / 12);
  expect(ratio(-probes[0].Dz, sinking + turning + bending)).toBeCloseTo(1, 2);
  expect([walls[0].Fz / KN, walls[0].Mx / KNM, walls[0].My / KNM]).toEqual(
    [100, 60, 80].map((it) => expect.closeTo(it, 6)),
  );
});

describe('a beam', () => {
  /** A cantilever 3 m long on a slope of 3 in 4, in a ribbon of slab that adds almost nothing. */
  const cantilever = (element: 'thin' | 'thick'): Partial<FloorInput> => ({
    concrete: NO_POISSON,
    element,
    mesh: { size: 0.2 },
    regions: [
      {
        polygon: [
          [0.03, -0.04],
          [2.43, 1.76],
          [2.37, 1.84],
          [-0.03, 0.04],
        ],
        thickness: 65,
      },
    ],
    reinforcement: { top: { x: 20, y: 30 }, bottom: { x: 20, y: 30 } },
    columns: [],
    beams: [{ line: [0, 0, 2.4, 1.8], width: 500, depth: 1000, inertia: 4e10, torsionFactor: 0.5 }],
    restraints: [{ at: [0, 0], fix: ['Dz', 'Rx', 'Ry'] }],
    loads: [{ case: 'D', at: [2.4, 1.8], Pz: -100, Mx: 8, My: 6 }],
  });

  it.each([
    ['thin', 0],
    ['thick', (100 * KN * 3000) / ((E / 2) * (5 / 6) * 500 * 1000)],
  ] as const)('beside a %s plate bends, shears and twists as its section says', async (element, inShear) => {
    const { gross, beamElements } = await analysisOf(cantilever(element));
    const { Dz, Rx, Ry } = gross.displacementAt([2400, 1800]);
    expect(ratio(-Dz[0], (100 * KN * 3000 ** 3) / (3 * E * 4e10) + inShear)).toBeCloseTo(1, 2);
    // Saint-Venant's constant of a 2 : 1 rectangle is 0.229 a b³.
    expect(
      ratio(0.8 * Rx[0] + 0.6 * Ry[0], (10 * KNM * 3000) / (0.5 * (E / 2) * 0.229 * 1000 * 500 ** 3)),
    ).toBeCloseTo(1, 2);
    const { startMoment, shear, torque } = gross.beamForces(beamElements[0][0]);
    expect([startMoment[0] / (300 * KNM), shear[0] / (-100 * KN), torque[0] / (10 * KNM)]).toEqual(
      [1, 1, 1].map((it) => expect.closeTo(it, 1)),
    );
  });

  it('adds the weight of its stem, and its moment to a cut along the face of a column', async () => {
    const { gross } = await analysisOf({
      concrete: NO_POISSON,
      selfWeight: true,
      regions: [{ rect: [0, 0, 4, 2], thickness: 200 }],
      columns: [columnAt(0.5, 1)],
      beams: [{ line: [0, 1, 4, 1], width: 300, depth: 700 }],
    });
    const weight = 2400 * 9.80665e-9 * (2000 * 200 + 300 * 500);
    for (const ends of [
      [0, 2000],
      [2000, 0],
    ]) {
      const { slab, beams } = gross.cut([
        [700, ends[0]],
        [700, ends[1]],
      ]);
      expect(ratio(slab.moment[0] + beams.moment[0], (weight * 3300 ** 2) / 2)).toBeCloseTo(1, 6);
      expect(beams.moment[0]).toBeGreaterThan(4 * slab.moment[0]);
    }
  });
});

describe('live-load patterns', () => {
  const spans = (count: number): Partial<FloorInput> => ({
    concrete: NO_POISSON,
    element: 'thin',
    mesh: { size: 0.25 },
    regions: [{ rect: [0, 0, 5 * count, 1], thickness: 200, live: 10 }],
    columns: [],
    restraints: Array.from({ length: count + 1 }, (_, index) => ({
      line: [5 * index, 0, 5 * index, 1],
      fix: ['Dz'],
    })),
  });

  it("give three spans the continuous beam's -w l² / 10 at an end span's middle, and 7 w l² / 60 at a support", async () => {
    const { gross, service } = await analysisOf(spans(3));
    const moments = (x: number) =>
      service.map(
        (state) =>
          under(
            state,
            gross.cut([
              [x, 0],
              [x, 1000],
            ]).slab.moment,
          ) /
          (250 * KNM),
      );
    expect(Math.min(...moments(2500))).toBeCloseTo(-0.1, 3);
    expect(Math.max(...moments(5000))).toBeCloseTo(7 / 60, 3);
    expect(Math.max(...moments(10_000))).toBeCloseTo(7 / 60, 3);
    expect(Math.min(...moments(7500))).toBeCloseTo(-0.075, 3);
  });

  it('are no more for many bays', async () => {
    const { vectors, patterns } = await analysisOf({ ...spans(20), mesh: { size: 1 } });
    expect([vectors.length, patterns.list.length, patterns.ratio]).toEqual([4, 5, 1]);
  });

  it('take the whole of a light live load over walls, though a column stands elsewhere', async () => {
    const { patterns } = await summaryOf({
      regions: [{ rect: [0, 0, 14, 6], thickness: 250, dead: 4, live: 2 }],
      walls: [0.1, 5, 10].map((x) => ({ line: [x, 0, x, 6], thickness: 200, below: { height: 3 } })),
      columns: [columnAt(13.5, 3)],
      mesh: { size: 2 },
    });
    expect([patterns.ratio, patterns.names.length > 0]).toEqual([1, true]);
  });

  const grid = [1, 7, 13].flatMap((x) => [columnAt(x, 1), columnAt(x, 7)]);
  it.each<[string, Partial<FloorInput>, number, boolean]>([
    ['a light live load', {}, 3, false],
    ['a heavy one', {}, 3.1, true],
    ['a live point load', { loads: [{ case: 'L', at: [4, 4], Pz: -5 }] }, 1, true],
    ['a given share', { patternLiveRatio: 0.75 }, 1, true],
    ['patterns: false', { patterns: false }, 9, false],
  ])('on a flat plate follow the edition for %s', async (_, changes, live, patterned) => {
    const regions: FloorInput['regions'] = [{ rect: [0, 0, 14, 8], thickness: 250, dead: 4, live }];
    const { patterns } = await summaryOf({ regions, columns: grid, mesh: { size: 2 }, ...changes });
    expect(patterns.names.length > 0).toBe(patterned);
    if (patterned) expect(patterns.ratio).toBe(0.75);
  });
});

it('sums the loads inside an outline exactly', async () => {
  const { gross } = await analysisOf({
    loads: [
      { case: 'D', at: [3.5, 3.2], Pz: -7, Mx: 2 },
      { case: 'D', line: [0, 4, 8, 4], wz: 0, wzEnd: -8 },
      { case: 'D', rect: [4, 0, 8, 8], wz: -3 },
    ],
  });
  const { Fz, Mx, My } = gross.loadsInside(
    [
      [3000, 3000],
      [3000, 5000],
      [5000, 5000],
      [5000, 3000],
    ],
    [4000, 4000],
  );
  expect([Fz[0] / KN, Mx[0] / KNM, My[0] / KNM]).toEqual(
    [-(40 + 7 + 8 + 6), 2 + 7 * 0.8, -3.5 + 2 / 3 + 3].map((it) => expect.closeTo(it, 5)),
  );
});

it('a run reports its progress, and stops when it is cancelled', async () => {
  const controller = new AbortController();
  const stages: string[] = [];
  const progress = ({ stage }: { stage: string }) => stages.push(stage) === 2 && controller.abort();
  await expect(analyseFloor(floorModelOf(), { progress, signal: controller.signal })).rejects.toThrow(
    /abort/,
  );
  expect(stages).toEqual(['Meshing', 'Solving']);
});

it('a mesh past the limit is refused before it is made', async () => {
  await expect(analysisOf({ mesh: { size: 0.006 } })).rejects.toThrow(/mesh.size: of .* gives more than/);
});
