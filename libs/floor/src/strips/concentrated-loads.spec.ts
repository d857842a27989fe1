import type { FloorInput } from '@loadpath/contracts/floor';
import { rotated } from '@loadpath/geometry';
import { analyseFloor } from '../analyse';
import { floorModelOf } from '../testing/floors';
import { designedStrips } from '../testing/strips';

const expectWithin = (actual: number | undefined, expected: number, tolerance: number) =>
  expect(Math.abs((actual ?? NaN) / expected - 1) <= tolerance ? expected : actual).toBe(expected);

const slab = { rect: [-0.15, 0, 1.65, 3], thickness: 200, dead: 10 };
/** It reaches 1.5 m from the face of a wall, with d = 170 mm and a load factor of 1. */
const cantilever = (changes = {}): Partial<FloorInput> => ({
  code: 'ACI 318-14',
  concrete: { fc: 30, density: 2400, poisson: 0 },
  element: 'thin',
  mesh: { size: 0.4 },
  regions: [slab],
  columns: [],
  walls: [{ line: [0, 0, 0, 3], thickness: 300, below: { height: 3 } }],
  reinforcement: { barSet: 'CSA G30.18', top: { x: 30 }, bottom: { x: 30 } },
  combinations: { ultimate: { U: { D: 1 } } },
  ...changes,
});
/** 0.75 × 0.17 √30 × 170, in each metre. */
const STRENGTH = 118.7;
const ratioOf = ({ governing }, code: string) => governing.find((check) => check.code === code)?.ratio;

describe('one-way shear beside a wall', () => {
  it.each([
    ['a narrow area load', { loads: [{ case: 'D', rect: [0.2, 0, 0.3, 3], wz: -1500 }] }],
    ['a wider one from the face', { loads: [{ case: 'D', rect: [0.15, 0, 0.75, 3], wz: -250 }] }],
    ['a narrow region', { regions: [slab, { rect: [0.15, 0, 0.55, 3], dead: 385 }] }],
    ['a slanting line load', { loads: [{ case: 'D', line: [0.2, 0, 0.5, 3], wz: -150 }] }],
  ])('is taken at the face under %s', async (_, changes) => {
    const ratio = ratioOf(await designedStrips(cantilever(changes)), 'one-way-shear');
    expectWithin(ratio, (15 + 150) / STRENGTH, 0.07);
  });

  it('stays at d under a pressure on the whole bay', async () => {
    const loads = [{ case: 'D', rect: [0.15, 0, 1.65, 3], wz: -40 }];
    const ratio = ratioOf(await designedStrips(cantilever({ loads })), 'one-way-shear');
    expectWithin(ratio, (50 * 1.33) / STRENGTH, 0.03);
  });

  it('is taken at the face of a skew wall', async () => {
    const turned = (x: number, y: number) => rotated([x, y], Math.PI / 6);
    const band = (from: number, to: number) => [
      turned(from, 0),
      turned(to, 0),
      turned(to, 3),
      turned(from, 3),
    ];
    const model = cantilever({
      regions: [{ polygon: band(-0.15, 1.65), thickness: 200, dead: 10 }],
      walls: [{ line: [0, 0, ...turned(0, 3)], thickness: 300, below: { height: 3 } }],
      loads: [{ case: 'D', polygon: band(0.2, 0.3), wz: -1500 }],
      reinforcement: { top: { x: 30, y: 30 }, bottom: { x: 30, y: 30 } },
      strips: { angle: 0 },
    });
    expectWithin(ratioOf(await designedStrips(model), 'one-way-shear'), (15 + 150) / STRENGTH, 0.07);
  });
});

describe.each([0, 30])('a step within d of a wall at %i°', (degrees) => {
  const turned = (x: number, y: number) => rotated([x, y], (degrees * Math.PI) / 180);
  const band = (from: number, to: number) => [turned(from, 0), turned(to, 0), turned(to, 3), turned(from, 3)];

  it.each([
    ['a recess at the face', 0.15, 0.28, 260, 1.5],
    ['the slab beyond a narrow band, at its own d', 0.25, 1.65, 500, 1.33],
  ])('takes the shear of %s', async (_, from, to, thickness, loaded) => {
    const model = cantilever({
      mesh: { size: 0.2 },
      regions: [
        { polygon: band(-0.15, 1.65), thickness, dead: 60 },
        { polygon: band(from, to), thickness: 200 },
      ],
      walls: [{ line: [0, 0, ...turned(0, 3)], thickness: 300, below: { height: 3 } }],
      reinforcement: { top: { x: 30, y: 30 }, bottom: { x: 30, y: 30 } },
      strips: { angle: 0 },
    });
    expectWithin(ratioOf(await designedStrips(model), 'one-way-shear'), (60 * loaded) / STRENGTH, 0.03);
  });
});

it('takes dv as no more than d where the bars lie deep in a CSA slab', async () => {
  const model = cantilever({ code: 'CSA A23.3-19', reinforcement: { top: { x: 100 }, bottom: { x: 100 } } });
  // 0.65 × 0.21 √30 × 100 in each metre, at 100 mm from the face.
  expectWithin(ratioOf(await designedStrips(model), 'one-way-shear'), 14 / 74.8, 0.03);
});

it('finds the peak of moment under a narrow area load', async () => {
  const { strips } = await designedStrips(
    cantilever({
      regions: [{ rect: [0, 0, 5, 2], thickness: 200 }],
      walls: [],
      restraints: [0, 5].map((x) => ({ line: [x, 0, x, 2], fix: ['Dz'] })),
      loads: [{ case: 'D', rect: [0.7, 0, 0.8, 2], wz: -600 }],
    }),
  );
  const [{ moment, width }] = strips[0].critical;
  // R = 51 kN in each metre, and the shear is zero 85 mm into the load.
  expectWithin((1000 * moment) / width, 51 * (0.7 + 0.085 / 2), 0.015);
});

it('checks punching under a small, heavy region', async () => {
  const regions = [slab, { rect: [0.7, 1.3, 1.1, 1.7], dead: 460 }];
  const reinforcement = { top: { x: 30, y: 30 }, bottom: { x: 30, y: 30 } };
  const result = await analyseFloor(floorModelOf(cantilever({ regions, reinforcement })));
  // 72 kN against 0.75 × 0.33 √30 on four sides of 570 mm. A section that opens to an edge may only be worse.
  expect(ratioOf(result.result, 'planted-punching-shear')).toBeGreaterThan(72 / 531);
});

it('doubles the length that plain top bars need in a wall', async () => {
  const hookOf = async (plain: boolean) => {
    const provided = [{ face: 'top', direction: 'x', size: '15M', spacing: 200, plain }];
    const loads = [{ case: 'D', rect: [0.15, 0, 1.65, 3], wz: -42 }];
    const { governing } = await designedStrips(cantilever({ provided, loads }));
    return governing.find(({ code }) => code === 'end-anchorage')?.demand;
  };
  // 0.24 × 400 × 16 / √30, times 0.7 for side cover.
  expectWithin(await hookOf(false), 196, 0.02);
  expectWithin(await hookOf(true), 392, 0.02);
});
