import { codesOf, FREE_PANEL, freePanel, near, run } from '../testing/run';

const lengthsOf = ({ piers }) => piers.map(({ model }) => model.slenderness.x.length);

it('does not brace the whole of a wall by a floor that meets only its end', async () => {
  const result = await run(
    freePanel({
      plans: { ...FREE_PANEL.plans, Roof: { regions: [{ rect: [0, 0, 12, 8], thickness: 250, dead: 1 }] } },
      floors: [
        { height: 3.25, plan: 'Typical' },
        { height: 3.25, plan: 'Roof' },
      ],
      walls: [
        { name: 'Long', line: [7.5, 3, 12, 3], thickness: 250 },
        { name: 'Short', line: [7.5, 5, 10, 5], thickness: 250 },
        { name: 'Stub', line: [7.5, 6, 9, 6], thickness: 250 },
      ],
    }),
  );
  // Twice the 4, 2 and 1 m that stand out, but no more than two storeys, 6.5 - 0.25, and no less than one.
  expect(lengthsOf(result)).toEqual([6.25, 4, 3, 6.25, 4, 3].map((length) => near(length)));
  expect(codesOf(result.warnings)).toContain('partly-braced');
});

it('says that a column on a wall is taken as braced where no floor holds the two', async () => {
  const { notChecked } = await run(
    freePanel(
      {
        plans: { ...FREE_PANEL.plans, Roof: { regions: [{ rect: [0, 0, 11, 8], thickness: 250, dead: 1 }] } },
        floors: ['Typical', 'Roof'].map((plan) => ({ height: 3.25, plan })),
        walls: [{ name: 'Pier', line: [10, 3, 10, 5], thickness: 500, storeys: { from: 1, to: 1 } }],
      },
      { name: 'E', at: [10, 4], storeys: { from: 2, to: 2 } },
    ),
  );
  expect(notChecked.find(({ code }) => code === 'unbraced-joint').place).toBe('column E, storey 2');
});
