import { CODES } from '@loadpath/provisions';
import fc from 'fast-check';
import { codesOf, expectWithin, run, SOFT_SOIL, square } from '../testing/mats';

const flexureOf = ({ governing }) => governing.find(({ code }) => code === 'flexure');

describe('a rigid 10 ft footing under a 24 in column, with 100 kip dead and 100 live', () => {
  const built = (spacing, rest = {}) =>
    run({
      regions: [{ rect: [0, 0, 10, 10], thickness: 24, soil: { ...SOFT_SOIL, allowable: 10 } }],
      columns: [{ name: 'C', at: [5, 5], section: square(24) }],
      loads: ['D', 'L'].map((name) => ({ case: name, column: 'C', Pz: -100 })),
      combinations: { service: { S: { D: 1, L: 1 } }, ultimate: { U: { D: 1, L: 1 } } },
      provided: ['x', 'y'].map((direction) => ({ face: 'bottom', direction, size: '#5', spacing })),
      existing: true,
      ...rest,
    });
  /** 2 ksf on a cantilever of 4 ft, 10 ft wide. */
  const MOMENT = 160;
  const strength = (area) => (0.9 * area * 60 * (20 - (area * 60) / (2 * 3.4 * 120))) / 12;

  it('has the strength of its bars, and a reserve up to that strength', async () => {
    const result = await built(12);
    const capacity = strength(10 * 0.31);
    expectWithin(flexureOf(result).ratio, MOMENT / capacity, 0.03);
    expectWithin(result.assessment.liveLoad.factor, (2 * capacity) / MOMENT - 1, 0.05);
    expect(result.status).toBe('pass');
    expect(codesOf(result.assessment.detailing)).toContain('minimum-steel');
  });

  const withX = (spacing, rects, rest = {}) =>
    built(spacing, {
      liveLoadReserve: false,
      provided: [
        ...rects.map((rect) => ({ face: 'bottom', direction: 'x', size: '#5', spacing, rect })),
        { face: 'bottom', direction: 'y', size: '#5', spacing: 6 },
      ],
      ...rest,
    });

  it('needs a lap where its bars end under the column', async () => {
    const lapped = (lap) =>
      withX(6, [
        [0, 0, 5 + lap / 24, 10],
        [5 - lap / 24, 0, 10, 10],
      ]);
    expect(codesOf((await lapped(0)).failures)).toEqual(['flexure']);
    // ACI 318-19, 25.4.2.4, with ψs = 0.8 and a confinement of 2.5.
    const development = (((3 / 40) * 60000) / Math.sqrt(4000)) * (0.8 / 2.5) * 0.625;
    expectWithin(flexureOf(await lapped(4)).ratio, MOMENT / strength((20 * 0.31 * 4) / development), 0.03);
  });

  it('fails where a width between its bars has none, whatever their mean spacing', async () => {
    const { failures } = await withX(
      3,
      [
        [0, 0, 10, 3],
        [0, 7, 10, 10],
      ],
      { existing: false },
    );
    expect(failures).toEqual([
      expect.objectContaining({ code: 'bar-spacing', message: expect.stringContaining('48 in has no bars') }),
    ]);
  });

  it('fails for its given bars even where others may be added', async () => {
    const halves = [
      [0, 0, 5, 10],
      [5, 0, 10, 10],
    ];
    const { failures } = await withX(6, halves, { existing: false, design: { addToProvided: true } });
    expect(codesOf(failures)).toContain('flexure');
  });

  it('develops straight bars only within a thickening', async () => {
    const { bands } = await built(12, {
      liveLoadReserve: false,
      regions: [
        { rect: [0, 0, 10, 10], thickness: 16, soil: SOFT_SOIL },
        { rect: [2, 0, 8, 10], thickness: 48 },
      ],
      provided: ['x', 'y'].map((direction) => ({
        face: 'bottom',
        direction,
        size: '#11',
        spacing: 12,
        hooks: false,
      })),
      loads: [
        { case: 'D', column: 'C', Pz: -300 },
        { case: 'L', column: 'C', Pz: -100 },
      ],
      cuts: [{ name: 'Face', line: [6, 0, 6, 10] }],
    });
    // They run 21 in past the face, and the bars lie 4 in from the underside.
    const development = (((3 / 40) * 60000) / Math.sqrt(4000) / 2.5) * 1.41;
    const { provided } = bands.find(({ name, face }) => name === 'cut Face' && face === 'bottom');
    expectWithin(provided, (10 * 1.56 * 21) / development, 0.01);
  });

  it('fails with half as many', async () => {
    const result = await built(24, { liveLoadReserve: false });
    expect(codesOf(result.failures)).toEqual(['flexure']);
    expectWithin(flexureOf(result).ratio, MOMENT / strength(5 * 0.31), 0.03);
  });
});

it('an adopted mat fails nothing that its design did not', async () => {
  const whole = (min, max) => fc.integer({ min, max });
  const column = fc.record({
    x: whole(2, 10),
    y: whole(2, 12),
    load: whole(150, 450),
    moment: whole(-80, 80),
  });
  const mats = fc.record({
    code: fc.constantFrom(...CODES),
    thickness: whole(26, 36),
    left: column,
    right: column,
  });
  const numRuns = 4;
  for (const { code, thickness, left, right } of fc.sample(fc.noBias(mats), { seed: 19, numRuns })) {
    const columns = [left, { ...right, x: right.x + 14 }];
    const model = {
      code,
      mesh: { size: 1.5 },
      regions: [{ rect: [0, 0, 26, 14], thickness, soil: { ks: 150, allowable: 20 } }],
      columns: columns.map(({ x, y }, at) => ({ name: `C${at}`, at: [x, y], section: square(24) })),
      loads: columns.map(({ load, moment }, at) => ({ case: 'D', column: `C${at}`, Pz: -load, Mx: moment })),
    };
    const designed = await run(model);
    const checked = await run({ ...model, ...designed.chosen });
    expect(codesOf(designed.failures)).toEqual(expect.arrayContaining(codesOf(checked.failures)));
    expect(flexureOf(checked).ratio).toBeLessThanOrEqual(1);
  }
});
