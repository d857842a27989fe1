import type { MatInput } from '@loadpath/contracts/mat';
import { codesOf, expectWithin, run, SOFT_SOIL } from '../testing/mats';

const worstOf = ({ oneWayShear }) => oneWayShear.toSorted((a, b) => b.ratio - a.ratio)[0];

describe.each([undefined, 'free'] as const)('one-way shear on a mesh of type %s', (type) => {
  const shearOf = async (changes: Partial<MatInput>) =>
    worstOf(await run({ mesh: { size: 1, type }, ...changes }));
  /** 600 kip on a wall 1 ft thick, across a footing of 12 by 10 ft. */
  const onWall = (...regions: NonNullable<MatInput['regions']>) =>
    shearOf({
      regions: [{ rect: [0, 0, 12, 10], thickness: 16, soil: SOFT_SOIL }, ...regions],
      loads: [{ case: 'D', line: [6, 0, 6, 10], wz: -60, width: 12 }],
    });

  it.each([
    ['a line load', { line: [1, 0, 1, 10], wz: -20 }],
    ['a narrow area load', { rect: [0.5, 0, 1.5, 10], wz: -20_000 }],
  ])('is taken at a support that has %s within d', async (_, load) => {
    const { shear } = await shearOf({
      regions: [{ rect: [0, 0, 10, 10], thickness: 24 }],
      restraints: [0, 10].map((x) => ({ line: [x, 0, x, 10], fix: ['Dz'] })),
      loads: [{ case: 'D', ...load }],
    });
    expectWithin(shear, 0.9 * 200, 0.05);
  });

  it('is taken on what openings leave of the width', async () => {
    const { shear, width } = await onWall(...[2, 9].map((x) => ({ rect: [x, 2, x + 1, 8], opening: true })));
    expectWithin(width, 4, 1e-6);
    expectWithin(shear, (600 / 108) * 24, 0.01);
  });

  it("is taken at the thin part's d from a narrow thickening", async () => {
    const { shear } = await onWall({ rect: [5.25, 0, 6.75, 10], thickness: 40, soil: SOFT_SOIL });
    expectWithin(shear, 50 * (5.25 - 1), 0.01);
  });
});

it('says that punching is not checked under a small area load, and not under a surcharge', async () => {
  const omitted = async (rect) =>
    codesOf((await run({ loads: [{ case: 'D', rect, wz: -5000 }] })).notChecked);
  expect(await omitted([4, 4, 6, 6])).toContain('punching-shear');
  expect(await omitted([0, 0, 10, 10])).not.toContain('punching-shear');
});
