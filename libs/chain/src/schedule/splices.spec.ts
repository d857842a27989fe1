import { near, run } from '../testing/run';

const type = (size: string) => ({
  section: { shape: 'rectangle', width: 24, depth: 24 },
  reinforcement: { pattern: 'all-sides-equal', count: 8, size, cover: 1.5 },
});

async function setsInSecondStorey(atTop) {
  const storeys = ['L1', 'L2', 'L3'];
  const { barLayouts } = await run({
    kind: 'schedule',
    ...{ units: 'us', code: 'ACI 318-19', concrete: { fc: 8 }, steel: { fy: 60 } },
    storeys: storeys.map((name) => ({ name, height: 12 })),
    types: { A: type('#8'), B: type('#11') },
    members: [{ type: 'A' }, { storeys: ['L3'], ...atTop }],
    forces: storeys.map((storey) => ({ name: 'C1', storey, factored: [{ P: 300 }] })),
  });
  return barLayouts.find((layout) => layout.storeys.includes(2)).sets;
}

it('laps bars for the weaker concrete of the storey above', async () => {
  const [{ lap }] = await setsInSecondStorey({ concrete: { fc: 4 } });
  // 1.3 × 0.075 × 60000 / √4000 / 2.375 = 38.9 in.
  expect(lap).toEqual(near(39));
});

it('dowels a column that has more steel than the one below it', async () => {
  const sets = await setsInSecondStorey({ type: 'B' });
  expect(sets.filter(({ layer }) => layer === 'dowel').map(({ count }) => count)).toEqual([8]);
});
