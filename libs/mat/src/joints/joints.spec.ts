import { CODES } from '@loadpath/provisions';
import { codesOf, expectWithin, run, square } from '../testing/mats';

const column = (own = {}) => [{ name: 'A', at: [5, 5], section: square(18), spread: true, ...own }];
const joint = async (own, load, changes = {}) => {
  const result = await run({
    columns: column(own),
    loads: [{ case: 'D', column: 'A', ...load }],
    mesh: { size: 2.5 },
    regions: [{ rect: [0, 0, 10, 10], thickness: 40, soil: { ks: 100, friction: 1.2 } }],
    ...changes,
  });
  return { ...result, ...result.columnJoints[0] };
};

describe('the joint of a column and the mat', () => {
  it('gives a lightly loaded column 0.5 % of its area, in the fewest bars that are developed', async () => {
    // 2.88 in² are needed. A #8 needs 19 + 4 in, and a #6 14.2 + 3 in.
    const chosen = async (thickness: number) => {
      const regions = [{ rect: [0, 0, 10, 10], thickness, soil: { ks: 100 } }];
      const { dowels } = await joint({ section: square(24) }, { Pz: -100 }, { regions });
      return `${dowels.count} ${dowels.size}`;
    };
    expect([await chosen(29), await chosen(23)]).toEqual(['4 #8', '8 #6']);
  });

  it("has dowels carry what the column's concrete cannot", async () => {
    // 0.65 × 0.85 × 4 × 324 = 716.0 kip, and (900 - 716.0) / (0.65 × 60) = 4.717 in².
    const { bearing, dowels, barSchedule, notChecked } = await joint({ fc: 4 }, { Pz: -900 });
    expectWithin(bearing.concrete, 716.04, 1e-4);
    expect(dowels).toMatchObject({ neededFor: 'compression', required: expect.closeTo(4.717, 3) });
    expect(bearing.ratio).toBeLessThanOrEqual(1);
    expect(barSchedule).toContainEqual(
      expect.objectContaining({ shape: 'L', size: dowels.size, count: dowels.count }),
    );
    expect(codesOf(notChecked)).not.toContain('column-bearing');
  });

  it("laps the dowels for the column's concrete, where that is the weaker", async () => {
    // 1.3 × 0.075 × 60,000 × 1 / (2.5 √3000) = 42.7 in. The mat's 4 ksi would give 37.
    const { barLayouts } = await joint({ fc: 3, dowels: { size: '#8', count: 4 } }, { Pz: -100 });
    const dowels = barLayouts.flatMap(({ sets }) => sets).find(({ layer }) => layer === 'dowel');
    expect(dowels.lap).toBeCloseTo(43);
  });

  it('fails given dowels that are too few, or too long for the mat', async () => {
    const few = await joint({ fc: 4, dowels: { size: '#6', count: 4 } }, { Pz: -900 });
    expect(codesOf(few.failures)).toEqual(expect.arrayContaining(['column-bearing', 'dowels']));
    const long = await joint({ fc: 4, dowels: { size: '#18', count: 4 } }, { Pz: -900 });
    expect(codesOf(long.failures)).toContain('dowel-embedment');
  });

  it('needs for a moment the dowels of a section in bending', async () => {
    // Two bars at d = 15.44 in take 80 kip·ft. With the other two ignored, 0.9 T (d - a/2) = 960 kip·in and
    // a = 0.9 T / (0.65 × 0.85 × 4 × 18) give 0.9 T = 65.7 kip, so the four have 2 × 65.7 / 54 = 2.43 in².
    const changes = { selfWeight: true, combinations: { ultimate: { U: { D: 1 } } } };
    const { dowels } = await joint({ fc: 4, dowels: { size: '#8', count: 4 } }, { My: 80 }, changes);
    expect(dowels.neededFor).toBe('tension');
    expectWithin(dowels.required, 2.43, 0.06);
    const turned = await joint({ fc: 4, dowels: { size: '#8', count: 4 } }, { Mx: -80 }, changes);
    expectWithin(turned.dowels.required, dowels.required, 1e-6);
  });

  it('takes a horizontal force by shear friction', async () => {
    // 140 = 0.75 × 0.6 × (60 As + 0.9 × 150).
    const { dowels } = await joint({}, { Pz: -150, Px: 140, My: 0 }, { selfWeight: true });
    expect(dowels).toMatchObject({ neededFor: 'shear', required: expect.closeTo(2.935, 2) });
  });

  it.each(CODES)('cites its clauses under %s', async (code) => {
    const { governing } = await joint({ fc: 4 }, { Pz: -900, My: 100 }, { code });
    for (const wanted of ['column-bearing', 'dowels', 'dowel-embedment']) {
      const { clause, working, ratio } = governing.find((check) => check.code === wanted);
      expect([clause.startsWith(`${code}, `), working.length > 0, ratio <= 1]).toEqual([true, true, true]);
    }
  });
});
