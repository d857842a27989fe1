import type { Findings } from '@loadpath/contracts';
import { facesOf } from '@loadpath/fem';
import {
  boundsOf,
  centredBox,
  endsOf,
  extentOf,
  type Point,
  type Polygon,
  rectangleOf,
} from '@loadpath/geometry';
import { ROUND_OFF } from '@loadpath/mesh';
import { loadLabel } from '@loadpath/plan';
import { LONGEST_PATCH } from '@loadpath/punching';
import { listed } from '@loadpath/units';
import { isOnWall, type Mat, zoneAt } from '../model/mat';
import { isWithin } from '../model/shapes';
import { MOST_WALLS, wallsOf } from './supports';

/** Whether an area load is small, and has mat all round one of its corners. */
function canPunch(mat: Mat, outline: Polygon): boolean {
  const isOnMat = (point: Point): boolean => mat.mesh.elementsAt(point).length > 0;
  return outline.filter(isOnMat).some((corner) => {
    const { thickness } = zoneAt(mat, corner);
    return (
      extentOf(boundsOf(outline)) <= LONGEST_PATCH * thickness &&
      rectangleOf(centredBox(corner, thickness, thickness)).every(isOnMat)
    );
  });
}

/** Says where punching is not checked, and what the model would need. */
export function notePunchingOmissions(mat: Mat, findings: Findings): void {
  const { model, loads, columns, piles } = mat;
  const note = (applies: boolean, place: string, message: string): void => {
    if (applies) findings.notChecked({ code: 'punching-shear', message, place });
  };
  const noteLoads = (applies: (load: Mat['loads'][number]) => boolean, message: string): void => {
    const labels = loads.flatMap((load, index) => (applies(load) ? loadLabel(index) : []));
    note(labels.length > 0, listed(labels), message);
  };
  const footprints = [...columns, ...piles].map(facesOf);
  const isBare = (point: Point): boolean =>
    !footprints.some((faces) => isWithin(faces, point)) && !isOnWall(mat, [point]);
  const walls = wallsOf(mat);

  noteLoads(
    (load) => load.type === 'point' && load.wall === undefined && isBare(load.at),
    'Punching is not checked under a point load that has no column. Give a column there, with the size of the loaded area.',
  );
  noteLoads(
    (load) => load.type === 'area' && load.outline.some(isBare) && canPunch(mat, load.outline),
    'Punching is not checked under an area load. If it is heavy, give it as a point load on a column of that size.',
  );
  noteLoads(
    (load) =>
      load.type === 'line' &&
      !isOnWall(mat, endsOf(load.line)) &&
      !walls.some(({ faces: [faces] }) => endsOf(load.line).every((end) => isWithin(faces, end, ROUND_OFF))),
    'Punching is not checked under a line load that is no wall. Give a wall there or, along X or Y, give the load a width.',
  );
  note(
    walls.length > 0,
    'walls',
    'Punching is checked around each wall or core as a whole. Where load gathers at an end, give that part as a column.',
  );
  note(
    walls.length > MOST_WALLS,
    'walls',
    `Punching is checked around the first ${MOST_WALLS} walls only. Join the walls that are in line.`,
  );
  note(
    mat.springs.some(({ at }) => isBare(at)) ||
      model.restraints.some(
        ({ fix, line }, index) =>
          !line &&
          fix.includes('Dz') &&
          mat.restraints[index].nodes.some((node) => isBare(mat.mesh.point(node))),
      ),
    'point supports',
    'Punching is not checked at a spring or a restraint that has no column. Give a column there, with the size of the bearing.',
  );
}
