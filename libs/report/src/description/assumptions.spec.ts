import { run } from '../testing/runs';
import { assumptionsOf } from './assumptions';

it.each([
  [{ ultimate: { U: { D: 1.3 } } }, /^1, the model's own$/],
  [undefined, /^\d+, the code's$/],
])('says whose combinations were used', async (combinations, value) => {
  const source = await run({
    kind: 'column',
    ...{ units: 'us', code: 'ACI 318-19', concrete: { fc: 4 }, steel: { fy: 60 }, combinations },
    section: { shape: 'rectangle', width: 24, depth: 24 },
    reinforcement: { pattern: 'all-sides-equal', count: 8, size: '#8', cover: 1.5 },
    loads: { service: [{ D: { P: 100 } }] },
  });
  const { value: found } = assumptionsOf(source, '').find(({ label }) => label === 'Combinations');
  expect(found).toMatch(value);
});
