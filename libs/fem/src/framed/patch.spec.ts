import { distance, type Point, rotated } from '@loadpath/geometry';
import { freeMesh } from '@loadpath/mesh';
import { plateOf } from '../elements/plate';
import type { LoadPiece } from '../loads/pieces';
import { Cut, PlateSolver } from '.';

const ANGLE = 0.4;
const [ALONG, ACROSS] = [3000, -7000];
const turned = (point: Point) => rotated(point, ANGLE);
const CORNERS = (
  [
    [0, 0],
    [4000, 0],
    [4000, 3000],
    [0, 3000],
  ] as Point[]
).map(turned);

/** The moment across a line whose normal makes an angle with the rectangle's first side. */
const momentAcross = (angle: number) => ALONG * Math.cos(angle) ** 2 + ACROSS * Math.sin(angle) ** 2;

/** A turned rectangle on three corners, unevenly meshed, and bent by constant moments along its edges. */
async function bentRectangle(element: 'thin' | 'thick') {
  const { mesh, lineRuns, pointNodes } = freeMesh({
    areas: [CORNERS],
    zoneOf: () => 0,
    lines: CORNERS.map((corner, index) => [corner, CORNERS[(index + 1) % 4]]),
    points: CORNERS.slice(0, 3),
    size: 700,
    localSizes: [{ at: turned([1300, 1100]), size: 60 }],
  });
  const pieces = new Map<number, LoadPiece[]>();
  lineRuns.forEach(([run], edge) => {
    const moment = edge % 2 === 0 ? ACROSS : ALONG;
    run.slice(1).forEach((node, index) => {
      const [start, end] = [mesh.point(run[index]), mesh.point(node)];
      const at: Point = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
      const load = { Fz: 0, Mx: moment * (end[0] - start[0]), My: moment * (end[1] - start[1]) };
      const [cell] = mesh.elementsUnder(at);
      pieces.set(cell, [...(pieces.get(cell) ?? []), { type: 'point', at, load }]);
    });
  });
  const solver = await PlateSolver.create({
    mesh,
    plates: [plateOf(30_000, 0.25, 400, element)],
    beams: [],
    bodies: [],
    springs: [],
    restrained: pointNodes.map((node) => 3 * node),
    creases: [],
  });
  const responses = await solver.solve([{ uniform: new Float64Array(mesh.cellCount), pieces }]);
  await solver.close();
  return responses;
}

describe.each(['thin', 'thick'] as const)('the patch test of a %s plate', (element) => {
  const solved = bentRectangle(element);

  it('has the constant moments at every node, and no shear', async () => {
    const { xx, yy, xy, shearX } = (await solved).plate.smoothForces(0);
    const twist = (ALONG - ACROSS) * Math.sin(ANGLE) * Math.cos(ANGLE);
    const miss = (values: Float64Array, expected: number) =>
      Math.max(...values.map((value) => Math.abs(value - expected)));
    expect(miss(xx, momentAcross(ANGLE))).toBeLessThan(1e-4);
    expect(miss(yy, momentAcross(ANGLE + Math.PI / 2))).toBeLessThan(1e-4);
    expect(miss(xy, twist)).toBeLessThan(1e-4);
    expect(miss(shearX, 0)).toBeLessThan(1e-6);
  });

  it('has the parabolic deflection between the nodes too', async () => {
    const responses = await solved;
    const [x, y] = [2345, 876];
    const flexibility = 12 / (30_000 * 400 ** 3);
    const expected =
      (flexibility * ((ALONG - 0.25 * ACROSS) * x * (4000 - x) + (ACROSS - 0.25 * ALONG) * y * (3000 - y))) /
      2;
    const [cell] = responses.mesh.elementsUnder(turned([x, y]));
    const { Dz } = responses.displacementIn(0, cell, responses.areaCoordinates(cell, turned([x, y])));
    expect(Dz / expected).toBeCloseTo(1, 8);
  });

  it.each<[Point, Point]>([
    [
      [900, 800],
      [3100, 2300],
    ],
    [
      [2000, 2200],
      [1950, 2150],
    ],
    [
      [1300, 2000],
      [1300, 1100],
    ],
  ])('gives a cut from %j to %j its exact moment and no shear', async (start, end) => {
    const { width, slab } = new Cut(await solved, turned(start), turned(end));
    const normal = Math.atan2(end[1] - start[1], end[0] - start[0]) + Math.PI / 2;
    expect(width).toBeCloseTo(distance(start, end), 6);
    expect(slab.moment[0] / width).toBeCloseTo(momentAcross(normal), 4);
    expect(slab.shear[0]).toBeCloseTo(0, 4);
  });
});
