import {
  differenceOf,
  intersectionOf,
  rectangleOf,
  regularPolygon,
  signedArea,
  unionOf,
  withoutSlits,
} from '.';

const box = (minX, minY, maxX, maxY) => [rectangleOf({ minX, minY, maxX, maxY })];
const areas = (loops) => loops.map(signedArea).sort((a, b) => b - a);

it('joins, cuts and overlaps areas, with holes running clockwise', () => {
  expect(areas(unionOf(box(0, 0, 4, 4), box(2, 2, 6, 6)))).toEqual([28]);
  expect(areas(differenceOf(box(0, 0, 4, 4), box(1, 1, 2, 3)))).toEqual([16, -2]);
  expect(areas(intersectionOf(box(0, 0, 4, 4), box(2, 2, 6, 6)))).toEqual([4]);
});

it('fills a slit, and keeps a wider gap', () => {
  const apart = (gap) => areas(withoutSlits([...box(0, 0, 100, 100), ...box(100 + gap, 0, 200, 100)], 1));
  expect([apart(0.5), apart(2)]).toEqual([[20_000], [10_000, 9800]]);
});

it('keeps the area of a circle that is kilometres from the origin, in millimetres', () => {
  const circle = regularPolygon([5e8, 4e9], 10_000, 720);
  const [area] = areas(withoutSlits(unionOf([], [circle]), 1));
  expect(area / (360 * 1e8 * Math.sin(Math.PI / 360))).toBeCloseTo(1, 6);
});

it('cuts an upright rectangle as it does one with a repeated corner, which takes no short cut', () => {
  const ring = (x: number, y: number, side: number): [number, number][] => [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
  ];
  const slab = [ring(0, 0, 10), ring(4, 4, 3).toReversed()];
  for (let x = -3; x < 12; x += 2 / 3)
    for (const side of [1 / 3, 1, 4.5])
      for (const loop of [ring(x, x - 1, side), ring(x, 2, side), ring(x, 8, side).toReversed()])
        expect(JSON.stringify(intersectionOf([loop], slab))).toBe(
          JSON.stringify(intersectionOf([[...loop, loop[3]]], slab)),
        );
});
