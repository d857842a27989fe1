import type { FloorInput, FloorResult } from '@loadpath/contracts/floor';
import { openFloorFields } from '@loadpath/fields/floor';
import { type Point, rotated } from '@loadpath/geometry';
import { CODES } from '@loadpath/provisions';
import { designedStrips } from '../testing/strips';
import { analyseFloor } from '../analyse';
import { columnAt, floorModelOf } from '../testing/floors';

const governing = (result: Pick<FloorResult, 'governing'>, code: string) =>
  result.governing.find((check) => check.code === code);
const failures = (result: Pick<FloorResult, 'failures'>) => [
  ...new Set(result.failures.map(({ code }) => code)),
];

function expectWithin(actual: number | undefined, expected: number, tolerance: number) {
  expect(Math.abs((actual ?? NaN) / expected - 1) <= tolerance ? expected : actual).toBe(expected);
}

/** A 200 mm slab, 2 m wide, that spans 5 m under a factored 15 kPa, with d = 170 mm. */
const oneWay = (changes: Partial<FloorInput> = {}): Partial<FloorInput> => ({
  code: 'ACI 318-19',
  concrete: { fc: 30, density: 2400, poisson: 0 },
  element: 'thin',
  mesh: { size: 0.4 },
  regions: [{ rect: [0, 0, 5, 2], thickness: 200, dead: 10 }],
  columns: [],
  restraints: [0, 5].map((x) => ({ line: [x, 0, x, 2], fix: ['Dz'] })),
  reinforcement: { barSet: 'CSA G30.18', top: { x: 30 }, bottom: { x: 30 } },
  combinations: { ultimate: { U: { D: 1.5 } } },
  ...changes,
});

describe('a simply supported slab', () => {
  it('is designed for w l² / 8, and checked for shear at d', async () => {
    const result = await designedStrips(oneWay());
    const strips = result.strips.filter(({ direction }) => direction === 'x');
    const critical = strips.flatMap((strip) => strip.critical);
    expect(critical.map(({ face }) => face)).toEqual(strips.map(() => 'bottom'));
    for (const { moment, width, flexure, provided, minimum } of critical) {
      expectWithin((1000 * moment) / width, 46.875, 0.01);
      // 0.9 As 400 (170 - As 400 / (1.7 × 30 × 1000)) = 46.875e6 gives 795 mm² in each metre.
      expectWithin((1000 * flexure) / width, 795, 0.012);
      expectWithin((1000 * minimum) / width, 360, 1e-9);
      expect(provided).toBeGreaterThanOrEqual(flexure);
      expect(provided).toBeLessThan(1.25 * flexure);
    }
    const shears = strips[0].sections.flatMap(({ shear, width }) =>
      shear ? (1000 * shear.demand) / width : [],
    );
    expectWithin(Math.max(...shears), 15 * (2.5 - 0.17), 0.03);
    expect(result.bars.filter(({ face }) => face === 'top')).toEqual([]);
    expect(result.status).toBe('pass');
    expect(result.quantities).toMatchObject({
      floorArea: 10,
      concrete: expect.closeTo(2),
      formwork: expect.closeTo(12.8),
    });
  });

  const bars = (spacing: number, rect?: [number, number, number, number]): FloorInput['provided'] => [
    { face: 'bottom', direction: 'x', size: '15M', spacing, rect },
    { face: 'bottom', direction: 'y', size: '10M', spacing: 250 },
  ];

  it('checks given bars against their strength, and adds none', async () => {
    const result = await designedStrips(oneWay({ provided: bars(200) }));
    // 0.9 × 1000 × 400 × (170 - 7.84) = 58.38 kN·m in each metre.
    expectWithin(governing(result, 'flexure')?.ratio, 46.875 / 58.38, 0.01);
    // 0.75 × 0.66 × (1000 / 170 000)^(1/3) × √30 × 170 = 83.2 kN in each metre.
    expectWithin(governing(result, 'one-way-shear')?.ratio, 34.95 / 83.2, 0.03);
    expect(result.bars.map(({ purpose }) => purpose)).toEqual(['given', 'given']);
    // 15M bars weigh 1.57 kg/m, and 10M bars 0.785.
    expectWithin(result.quantities.steel, 50 * 1.57 + 40 * 0.785, 1e-3);
    expect([result.status, result.warnings]).toEqual(['pass', []]);
  });

  it('fails given bars that are too few, or that stop short', async () => {
    expect(failures(await designedStrips(oneWay({ provided: bars(280) })))).toEqual(['flexure']);
    const short = await designedStrips(oneWay({ provided: bars(200, [1, 0, 4, 2]) }));
    expect(failures(short)).toContain('flexure');
  });

  it('checks the bars that run on where others stop, and finds a gap between two sets', async () => {
    const ratioWith = async (...sets: FloorInput['provided'][]) =>
      governing(await designedStrips(oneWay({ provided: sets.flatMap((set) => set ?? []) })), 'flexure')
        ?.ratio;
    // 15 × 1.2 × 3.8 / 2 against 0.9 × 500 × 400 × (170 - 3.92).
    expectWithin(await ratioWith(bars(400), bars(200, [1.2, 0, 3.8, 2])), 34.2 / 29.89, 0.02);
    expect(await ratioWith(bars(100, [0, 0, 2.2, 2]), bars(100, [2.3, 0, 5, 2]))).toBeGreaterThan(10);
  });

  it('fails given bars that are too far apart, or under the least steel', async () => {
    const regions: FloorInput['regions'] = [{ rect: [0, 0, 5, 2], thickness: 200, dead: 2 }];
    expect(failures(await designedStrips(oneWay({ regions, provided: bars(600) }))).sort()).toEqual([
      'bar-spacing',
      'minimum-steel',
    ]);
  });

  it('adds to given bars when asked, and says so', async () => {
    const reinforcement = { ...oneWay().reinforcement, addToProvided: true };
    const result = await designedStrips(oneWay({ provided: bars(280), reinforcement }));
    expect(result.status).toBe('pass');
    expect(result.warnings).toMatchObject([
      { code: 'bars-designed', message: expect.stringContaining('bottom x') },
    ]);
  });

  it('names bars that it cannot place', async () => {
    await expect(designedStrips(oneWay({ provided: bars(200, [9, 9, 12, 12]) }))).rejects.toThrow(
      'provided[0]: these bars are not on the slab',
    );
    await expect(designedStrips(oneWay({ reinforcement: { minBar: '#99' } }))).rejects.toThrow(
      /^reinforcement\.minBar: "#99"/,
    );
  });

  it('fails where the most steel allowed is not enough', async () => {
    const result = await designedStrips(
      oneWay({ regions: [{ rect: [0, 0, 5, 2], thickness: 200, dead: 45 }] }),
    );
    expect(
      governing(result, 'flexure')
        ?.working.map(({ formula }) => formula)
        .join(),
    ).toContain('As,max = ');
    expect(failures(result)).toContain('flexure');
  });

  it('stores the steel that each point needs', async () => {
    const fields = openFloorFields(await analyseFloor(floorModelOf(oneWay())));
    expectWithin(Math.max(...fields.read('As-bottom-x').values), 795, 0.02);
    expect(Math.max(...fields.read('As-top-y').values)).toBeLessThan(20);
  });

  it('finds the peak under a line load', async () => {
    const result = await designedStrips(oneWay({ loads: [{ case: 'D', line: [1.7, 0, 1.7, 2], wz: -40 }] }));
    const [{ moment, width }] = result.strips[0].critical;
    expectWithin((1000 * moment) / width, (15 * 1.7 * 3.3) / 2 + (60 * 1.7 * 3.3) / 5, 0.015);
  });
});

describe('a cantilever from a wall', () => {
  const cantilever = (changes: Partial<FloorInput> = {}) =>
    designedStrips(
      oneWay({
        regions: [{ rect: [-0.15, 0, 2.15, 3], thickness: 200, dead: 10 }],
        restraints: [],
        walls: [{ line: [0, 0, 0, 3], thickness: 300, below: { height: 3 } }],
        ...changes,
      }),
    );

  it('has w l² / 2 at the face, on top bars that run to the tip and are hooked in the wall', async () => {
    const result = await cantilever();
    for (const { critical } of result.strips.filter(({ direction }) => direction === 'x'))
      expectWithin((1000 * critical[0].moment) / critical[0].width, 30, 0.01);
    const top = result.bars.filter(({ face }) => face === 'top');
    expect(top[0]).toMatchObject({ length: expect.closeTo(2.3), hooks: [true, true] });
    expectWithin(governing(result, 'end-anchorage')?.capacity, 300 - 20, 0.01);
  });

  it('is checked for shear on what a slot beside the wall leaves', async () => {
    const result = await cantilever({
      regions: [
        { rect: [-0.15, 0, 2.15, 3], thickness: 200, dead: 10 },
        { rect: [0.2, 0.5, 0.3, 2.5], opening: true },
      ],
      strips: { drawn: [{ name: 'All', direction: 'x', kind: 'middle', rect: [-0.15, 0, 2.15, 3] }] },
    });
    const shears = result.strips.flatMap(({ direction, sections }) =>
      sections.flatMap(({ shear, width }) =>
        direction === 'x' && shear ? (1000 * shear.demand) / width : [],
      ),
    );
    // 15 × (1.85 × 3 + 0.1) kN on 1 m.
    expectWithin(Math.max(...shears), 84.75, 0.02);
  });

  it('is checked for shear at the face where a load lies within d of it', async () => {
    const result = await cantilever({ loads: [{ case: 'D', line: [0.25, 0, 0.25, 3], wz: -100 }] });
    const { sections } = result.strips[0];
    const shears = sections.flatMap(({ shear, width }) => (shear ? (1000 * shear.demand) / width : []));
    expectWithin(Math.max(...shears), 30 + 150, 0.02);
    expect(failures(result)).toContain('one-way-shear');
  });
});

describe('a slab that is continuous over a skew support', () => {
  it('has the steel and the shear of the face of that support', async () => {
    const result = await designedStrips(
      oneWay({
        regions: [{ rect: [0, 0, 10, 8], thickness: 200, dead: 10 }],
        mesh: { size: 0.5 },
        restraints: [0, 5, 10].map((x) => ({ line: [x, 0, x, 8], fix: ['Dz'] })),
        strips: { angle: 30 },
      }),
    );
    // Over the support m = w l² / 8. Bars at 30° to the span take m (cos² 30° + sin 30° cos 30°).
    const peaks = result.strips
      .filter(({ direction }) => direction === 'x')
      .flatMap(({ critical }) =>
        critical.flatMap(({ face, moment, width }) => (face === 'top' ? (1000 * moment) / width : [])),
      );
    expectWithin(Math.max(...peaks), 46.875 * (0.75 + 0.433), 0.06);
    expect(governing(result, 'one-way-shear')).toMatchObject({
      place: expect.stringContaining('beside restraint'),
    });
  });
});

/** Two bays each way, 6 m by 5 m, on 500 mm columns. */
function flatPlate(map = (point: Point) => point, angle = 0): Partial<FloorInput> {
  const corners: Point[] = [
    [-0.4, -0.4],
    [13.5, -0.4],
    [13.5, 10.4],
    [-0.4, 10.4],
  ];
  return {
    mesh: { size: 0.8 },
    regions: [{ polygon: corners.map(map), thickness: 220, dead: 6, live: 2.4 }],
    columns: [0, 6, 12].flatMap((x) => [0, 5, 10].map((y) => ({ ...columnAt(...map([x, y]), 500), angle }))),
    patterns: false,
  };
}

describe('a flat plate', () => {
  const moments = ({ strips }: Pick<FloorResult, 'strips'>) =>
    strips
      .flatMap(({ critical }) => critical.map(({ moment }) => moment))
      .sort((a, b) => b - a)
      .slice(0, 30);

  it('has the same moments when it is turned or mirrored', async () => {
    const plain = moments(await designedStrips(flatPlate()));
    for (const model of [
      flatPlate((point) => rotated(point, Math.PI / 9), 20),
      flatPlate(([x, y]) => [-x, y]),
    ])
      moments(await designedStrips(model)).forEach((moment, index) =>
        expectWithin(moment, plain[index], 0.03),
      );
  });

  it.each(CODES)('has bars that carry every section under %s', async (code) => {
    const result = await designedStrips({
      code,
      mesh: { size: 1.5 },
      regions: [{ rect: [0.5, 0.5, 7.5, 7.5], thickness: 250, dead: 9 }],
    });
    expect(result.failures).toEqual([]);
    const faces = result.strips.flatMap(({ sections }) =>
      sections.flatMap(({ top, bottom }) => [top, bottom]),
    );
    expect(faces.filter(({ required, provided }) => provided < required * (1 - 1e-9))).toEqual([]);
    expect(result.bars.some(({ purpose }) => purpose === 'band')).toBe(code.startsWith('CSA'));
  });

  it("runs top bars at least the code's lengths past a column, and hooks them at an edge", async () => {
    const { bars } = await designedStrips({ ...flatPlate(), code: 'ACI 318-19' });
    const at = (column: string) => bars.filter(({ name }) => name === `column strip X2, top at ${column}`);
    const [long, short] = at('C5');
    expect(long.line[0]).toBeLessThanOrEqual(5.75 - 0.3 * 5.5 + 1e-9);
    expect(short.line[2]).toBeGreaterThanOrEqual(6.25 + 0.2 * 5.5 - 1e-9);
    expect(long.count).toBeGreaterThanOrEqual(short.count);
    expect(at('C2')[0].hooks).toEqual([true, false]);
    expect(at('C8')[0].line[2]).toBeCloseTo(13.5, 6);
  });

  it('passes its own bars when they are given back to it', async () => {
    const model = { ...flatPlate(), code: 'ACI 318-14' as const };
    const { bars } = await designedStrips(model);
    const provided = bars.map(({ face, direction, size, spacing, outline }) => ({
      face,
      direction,
      size,
      spacing,
      polygon: outline[0],
    }));
    const checked = await designedStrips({ ...model, provided });
    expect(checked.failures).toEqual([]);
    expect(governing(checked, 'flexure')?.ratio).toBeGreaterThan(0.9);
  });

  it('takes the depth of a drop for top bars only, and replaces bars at an opening', async () => {
    const plate = flatPlate();
    const regions = [
      ...(plate.regions ?? []),
      { rect: [4.5, 3, 7.5, 7], thickness: 320 },
      { rect: [2, 2, 3, 3], opening: true },
    ] as FloorInput['regions'];
    const { strips, bars } = await designedStrips({
      ...plate,
      regions,
      reinforcement: { top: { x: 30 }, bottom: { x: 30 } },
    });
    const { critical } = strips.find(({ name }) => name === 'X2') ?? strips[0];
    expect(critical.find(({ place }) => place === 'at C5')?.depth).toBeCloseTo(290, 6);
    expect(critical.find(({ place }) => place === 'from C2 to C5')?.depth).toBeCloseTo(190, 6);
    const trims = bars.filter(({ purpose, face }) => purpose === 'opening' && face === 'bottom');
    expect(trims).toHaveLength(4);
    for (const { length, developmentLength } of trims) {
      expect(length).toBeGreaterThanOrEqual(1 + developmentLength / 500);
      expect(length % 0.25).toBeCloseTo(0, 6);
    }
  });
});

it('gives the same steel in either system of units', async () => {
  const FOOT = 0.3048;
  const us = await designedStrips({
    ...oneWay(),
    units: 'us',
    concrete: { fc: '30 MPa', density: '2400 kg/m3', poisson: 0 },
    steel: { fy: '400 MPa' },
    mesh: { size: '0.4 m' },
    regions: [{ rect: [0, 0, 5 / FOOT, 2 / FOOT], thickness: '200 mm', dead: '10 kPa' }],
    restraints: [0, 5 / FOOT].map((x) => ({ line: [x, 0, x, 2 / FOOT], fix: ['Dz'] })),
    reinforcement: { bottom: { x: '30 mm' } },
  } as Partial<FloorInput>);
  const si = await designedStrips(oneWay());
  expectWithin(us.strips[0].critical[0].flexure * 25.4 ** 2, si.strips[0].critical[0].flexure, 0.002);
});
