import { checkOf, codesOf, freePanel, near, ONE_PANEL, run } from '../testing/run';

const onMat = (thickness, changes = {}) => ({
  ...ONE_PANEL,
  foundation: { thickness, overhang: 3, soil: { ks: 100 }, mesh: { size: 5 } },
  combinations: { service: { S: { D: 1 } }, ultimate: { U: { D: 0.9, W: 1 } } },
  columnActions: [{ case: 'W', at: 'A1', P: -40 }],
  ...changes,
});

it("fails a column's dowels that must carry uplift and are not developed", async () => {
  const result = await run(onMat(22));
  // A #8 needs 0.0003 × 60000 = 18 in, with 3 + 1 in for its bend. The mat alone would have chosen smaller dowels.
  expect(checkOf(result, 'dowel-embedment').demand).toEqual(near(22));
  const short = ({ code }) => code === 'dowel-embedment';
  expect(result.failures.filter(short).map(({ place }) => place)).toContain('foundation, column A1');
  expect(result.foundation.columnJoints[0].dowels).toMatchObject({ count: 8, size: '#8' });
  expect(codesOf(result.notChecked)).not.toContain('column-bearing');
});

it("holds the true area of bars that the mat's set lacks to the joint's need", async () => {
  const reinforcement = { pattern: 'all-sides-equal', count: 8, size: 'D20', cover: 1.5 };
  const result = await run(
    onMat(36, {
      columns: { ...ONE_PANEL.columns, reinforcement },
    }),
  );
  const { capacity } = result.governing.find(({ title }) => title.startsWith('Dowels that match'));
  expect(capacity).toEqual(near((8 * Math.PI * 10 ** 2) / 25.4 ** 2));
});

// In compression a #25 needs 0.043 × 420 × 25.4 = 459 mm, and 4 diameters for its bend. The curtains are under 6
// diameters apart, so a hook needs 1.6 × 0.933 × 420 × 25.4^1.5 / (23 √35) = 590 mm.
it.each([
  [-900, 'failures', /590(\.\d)? mm/],
  [-1, 'warnings', /56\d(\.\d)? mm/],
])("puts a wall's short dowels under a moment of %d among the %s", async (MyBottom, list, length) => {
  const vertical = { size: '#25', spacing: 300 };
  const result = await run(
    freePanel({
      floors: [{ height: 3.25, plan: 'Typical' }],
      walls: [{ name: 'W1', line: [3, 4, 5, 4], thickness: 250 }],
      wallDesign: { reinforcement: { pattern: 'wall', vertical, cover: 30 } },
      wallActions: [{ case: 'W', MyBottom }],
      foundation: { thickness: 500, soil: { ks: 30_000 }, mesh: { size: 2 } },
      combinations: { service: { S: { D: 1 } }, ultimate: { U: { D: 1.2, W: 1 } } },
    }),
  );
  const found = result[list].find(({ code, place }) => code === 'dowel-embedment' && place.includes('W1'));
  expect(found.message).toMatch(length);
});
