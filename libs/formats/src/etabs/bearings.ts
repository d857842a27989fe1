import { bandAlong, between, contains, distance, type Point } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { leastSideOf } from '../csi/columns';
import type { Conversion } from '../csi/conversion';
import { pointLoad } from '../csi/loads';
import { GAP } from '../csi/outlines';
import { weighed } from '../csi/own-weight';
import type { Load, Structure } from '../csi/structure';
import type { Floor } from './floors';
import type { Column, Members, Wall } from './members';

export function isOver(at: Point, { columns, walls }: Members): boolean {
  return (
    columns.some((column) => distance(column.at, at) <= leastSideOf(column.section) / 2) ||
    walls.some(({ line, thickness }) => contains(bandAlong(line, thickness), at, GAP))
  );
}

/**
 * From the top down, takes out each member that meets no floor and carries nothing, and gives its weight. One with
 * nothing under it, as on a stepped foundation, is carried on down.
 */
export function connect(
  members: Members[],
  floors: readonly Floor[],
  { patterns }: Structure,
  { ledger }: Conversion,
): Load[] {
  const weights: Load[] = [];
  for (let level = floors.length - 1; level >= 0; level--) {
    const [own, upper, { slab, z }] = [members[level], members.at(level + 1), floors[level]];
    const reachOf = (member: Column | Wall): Length =>
      'at' in member ? 0.45 * leastSideOf(member.section) : member.thickness / 2;
    const pointsOf = (member: Column | Wall): Point[] =>
      'at' in member ? [member.at] : [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => between(...member.line, share));
    const standing = [...(upper?.columns ?? []), ...(upper?.walls ?? [])];
    const isNeeded = (member: Column | Wall): boolean => {
      const alone = 'at' in member ? { columns: [member], walls: [] } : { columns: [], walls: [member] };
      if (pointsOf(member).some((at) => slab.outline.covers(at, reachOf(member) + 1))) return true;
      if (standing.some((other) => pointsOf(other).some((at) => isOver(at, alone)))) return true;
      ledger.leaveOut('columns and walls that meet no floor, though their weight is kept', member.name);
      weights.push(
        ...weighed(patterns, (pattern, times) => [
          pointLoad(pattern, pointsOf(member).at(2) ?? pointsOf(member)[0], z, {
            Pz: -times * member.weight,
          }),
        ]),
      );
      return false;
    };
    [own.columns, own.walls] = [own.columns.filter(isNeeded), own.walls.filter(isNeeded)];
    for (const member of standing) {
      if (
        pointsOf(member).some(
          (at) => isOver(at, own) || slab.outline.covers(at, 'at' in member ? reachOf(member) : GAP),
        )
      )
        continue;
      ledger.change(
        'Columns and walls with nothing under them are carried down to the next floor or the ground',
        member.name,
      );
      if ('at' in member) own.columns.push(member);
      else own.walls.push({ ...member, pier: undefined });
    }
  }
  return weights;
}
