import { centredBox, rectangleOf } from '@loadpath/geometry';
import { gridThrough } from './grid-lines';

const CORNERS: [number, number][] = [
  [0, 0],
  [6, 0],
  [0, 5],
  [6, 5],
];

it.each([
  ['B3 D3 B2 D2', 'B D', '3 2'],
  ['A-1 A-2 B-1 B-2', '1 2', 'A B'],
  ['C1 C2 C3 C4', 'GA GB', 'G1 G2'],
  ['A1 B1 B2 A2', 'GA GB', 'G1 G2'],
  ['SW SE NW NE', 'A B', '1 2'],
])('gives the columns %s the lines %s and %s', (names, ...expected) => {
  const { x, y } = gridThrough(
    names.split(' ').map((name, at) => ({ name, outline: rectangleOf(centredBox(CORNERS[at], 0.5, 0.5)) })),
  );
  expect([x, y].map((lines) => lines.map(({ name }) => name).join(' '))).toEqual(expected);
});
