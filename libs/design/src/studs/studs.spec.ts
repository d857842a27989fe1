import { resolveConcrete, resolveSteel, twoWayShearProvisions } from '@loadpath/provisions';
import { checkConnection, slabConnection, wallEnd } from '@loadpath/punching';
import { defaultStudSteel, reinforceConnection } from '.';

// In newtons and millimetres: d = 200, and a 400 mm square column, so b0 = 2400.
const ROOT = Math.sqrt(30);
const column = { shape: 'rectangle', width: 400, depth: 400 };

function design(shear, { code = 'ACI 318-19', site = {}, ...change } = {}) {
  const edition = { code, units: 'si' };
  const provisions = twoWayShearProvisions(edition);
  const conditions = { concrete: resolveConcrete({ fc: 30 }, edition), onSoil: false, provisions };
  const connection = slabConnection(
    { at: [0, 0], support: column, depth: 200, thickness: 240, edges: [], ...site },
    provisions,
  );
  const atCentroid = ({ centroid: [x, y] }) => [{ shear, towardX: shear * x, towardY: shear * y }];
  return reinforceConnection(connection, checkConnection(connection, atCentroid, conditions), {
    type: 'studs',
    bar: { name: '#10', diameter: 9.5, area: 71 },
    steel: defaultStudSteel(resolveSteel({ fy: 420 }, edition), provisions),
    spacingStep: 10,
    thickness: 240,
    greatestExtent: 3000,
    conditions,
    ...change,
  });
}

it('gives none where the concrete is enough', () => {
  expect(design(6e5)).toBeUndefined();
});

it.each([0, 0.6])('lays out the studs of the hand calculation, at a column turned by %f', (angle) => {
  // vu = 1.667 MPa, less 0.75 × 0.25 √30 = 0.640, so the least share of 0.698 MPa governs: 13.5 studs at 150 mm.
  // The outer section needs b0 = 5728 mm. It has 1600 + 8 × 82.8 + 4 √2 × extent, so the extent is at least 613 mm.
  const { layout, capacity } = design(8e5, { site: { support: { ...column, angle } } });
  expect(layout).toMatchObject({ fy: 350, legs: 16, firstSpacing: 80, spacing: 150, lines: 5, extent: 680 });
  expect(capacity.value).toBeCloseTo(0.75 * (0.25 * ROOT + (16 * 71 * 350) / (2400 * 150)));
  expect(layout.outerStress).toBeCloseTo(
    8e5 / 200 / (1600 + 1600 * Math.tan(Math.PI / 8) + 4 * Math.SQRT2 * 680),
  );
});

it('puts no arm where a wall goes on', () => {
  const { arms } = design(3.6e5, { site: wallEnd([0, 0], { to: [5000, 0], thickness: 200 }, 200) });
  expect([...arms.keys()]).toEqual(['left', 'bottom', 'top']);
});

it('starts stirrups at d / 4 from the face under CSA', () => {
  const deep = { code: 'CSA A23.3-19', site: { depth: 280, thickness: 320 }, thickness: 320 };
  expect(design(12e5, { ...deep, type: 'stirrups' }).layout.firstSpacing).toBe(70);
  expect(design(12e5, deep).layout.firstSpacing).toBe(110);
});

it.each([
  // With d = 800, vs = 2.08 − 0.71 × 0.75 × 0.25 √30 = 1.35 MPa takes 53 studs on each face of 400 mm.
  [8e6, { site: { depth: 800, thickness: 850 }, thickness: 850 }, /do not fit/],
  [14e5, {}, /no more than 2.71/],
  [8e5, { greatestExtent: 600 }, /however far/],
  [8e5, { code: 'CSA A23.3-19', type: 'stirrups' }, /d is at least 260/],
])('says why it cannot carry %i N with %j', (shear, change, reason) => {
  expect(design(shear, change).reason(String)).toMatch(reason);
});
