import { seeded } from '@loadpath/mesh/testing';
import { cross, range } from 'd3-array';
import { FREE_PANEL, freePanel, near, run } from '../testing/run';
import { cheapest } from './search';

const rates = {
  units: 'si',
  concrete: [
    { fc: 30, cost: 150, carbon: 300 },
    { fc: 40, cost: 170, carbon: 400 },
  ],
  steel: { cost: 1.5, carbon: 1 },
  formwork: { cost: 40 },
};
const sized = (sizing) =>
  freePanel({
    floors: [{ height: 3.25, plan: 'Typical' }],
    floorDesign: { mesh: { size: 2.5 } },
    sizing: { rates, ...sizing },
  });

it('finds the least of every design, where strength can be traded for size', async () => {
  const random = seeded(3);
  for (let trial = 0; trial < 20; trial++) {
    const [need, premium] = [4 + 8 * random(), 0.2 + 0.3 * random()];
    const price = ([size, strength]) =>
      size + 0.6 * strength >= need ? size + premium * strength : Infinity;
    const least = Math.min(...cross(range(12), range(4)).map(price));
    const found = await cheapest([12, 4], [Math.floor(12 * random()), 0], async (choice) => price(choice));
    expect(price(found)).toBeCloseTo(least);
  }
});

it('thins a slab until it would fail, and prices both designs', async () => {
  const { status, sizing, quantities, floorDesigns } = await run(
    sized({ slabs: [{ thickness: { min: 130, max: 250, step: 60 } }] }),
  );
  expect([status, floorDesigns[0].model.regions[0].thickness]).toEqual(['pass', 190]);
  expect(sizing.choices).toEqual([
    {
      name: 'Thickness of the slabs',
      start: '250 mm',
      chosen: '190 mm',
      governedBy: expect.stringMatching(/^130 mm fails\. Floor: /),
    },
  ]);
  // The slab is 64 m² with 32 m of edge, and the four columns are 3.06 m long. Concrete of 35 MPa costs 160.
  const [concrete, formwork] = [64 * 0.19 + 4 * 0.25 * 3.06, quantities.formwork];
  expect(sizing.chosen).toMatchObject({
    concrete: near(concrete),
    cost: near(160 * concrete + 1.5 * quantities.steel + 40 * formwork),
  });
  expect([sizing.chosen.carbon, sizing.start.cost > sizing.chosen.cost, sizing.settled]).toEqual([
    undefined,
    true,
    true,
  ]);
  expect(sizing.model.plans.Typical.regions[0].thickness).toBe(190);
  expect(FREE_PANEL.plans.Typical.regions[0].thickness).toBe(250);
});

it('takes no design whose bars cannot be built', async () => {
  // The least steel of 0.0018 × 2000 mm is a #10 bar every 20 mm, which leaves no gap for the concrete.
  const foundation = {
    type: 'footings',
    thickness: 2000,
    design: { minBar: '#10', maxBar: '#10' },
    soil: { ks: 30000, allowable: 400 },
  };
  const { sizing } = await run({
    ...sized({ foundation: { thickness: { min: 2000, max: 2000, step: 100 } } }),
    foundation,
  });
  expect(sizing.found).toBe(false);
});

it.each([
  ['sizing: has nothing to vary', {}],
  ['sizing.rates.formwork.carbon: is missing', { minimize: 'carbon', slabs: [{ fc: [30] }] }],
  [
    "sizing.rates.concrete: does not reach to the building's concrete of 50 MPa",
    { columns: [{ fc: [35, 50] }] },
  ],
  ['sizing.slabs[0].plans: there is no "Roof"', { slabs: [{ plans: ['Roof'], fc: [30] }] }],
])('refuses: %s', (message, sizing) => expect(run(sized(sizing))).rejects.toThrow(message));
