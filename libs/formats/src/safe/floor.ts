import { type FloorInput, floorModelSchema, type Storey } from '@loadpath/contracts/floor';
import type { Freedom } from '@loadpath/contracts/mat';
import { distance, type Point } from '@loadpath/geometry';
import { counted, FOOT } from '@loadpath/units';
import { groups } from 'd3-array';
import { casesOf } from '../csi/cases';
import { footprintOf, leastSideOf } from '../csi/columns';
import { commonest, Concretes } from '../csi/concrete';
import { type Conversion, headerOf, written } from '../csi/conversion';
import { isSame, levelOf, loadsOnLevel, planOf } from '../csi/floor-plan';
import { isZero } from '../csi/loads';
import { lettered, modelLoads, uniqueNames } from '../csi/model-loads';
import { GAP, type Outline } from '../csi/outlines';
import { lineOf } from '../csi/runs';
import { mainPlateOf } from '../csi/slabs';
import { isOnLevel } from '../csi/space';
import { inPlan, type Structure } from '../csi/structure';
import { unreadable } from '../source';
import { describeSlab, type SafeLevel, type Side, weightsAbove } from './level';
import type { Converted, SafeModel } from './model';

export function floorOf(file: SafeModel, level: SafeLevel, conversion: Conversion): Converted {
  const { ledger } = conversion;
  const floor = levelOf(level.z, level.areas, level.beams, ledger);
  const { outline, zones } = floor.slab;
  describeSlab(level, floor.slab, ledger);
  const plate = mainPlateOf(zones);
  if (!plate) throw unreadable('has no slab left once its openings are cut out');
  const concretes = new Concretes(file, conversion);
  const concrete = concretes.of(plate.material);
  const header = headerOf(file, conversion);
  const { columns, walls } = supportsOf(file, level, outline, conversion);
  const materials = [
    ...level.columns.flatMap(({ below }) => below?.piece.section.material ?? []),
    ...level.walls.flatMap(({ below }) => below?.piece.plate.material ?? []),
  ];
  const columnMaterial = commonest(materials, (material) => material) ?? plate.material;
  const columnConcrete = concretes.ofMember(columnMaterial);

  // What stands on a support weighs on that, and not on the slab.
  const planted = {
    ...level,
    columns: level.columns.filter(({ below }) => !below),
    walls: level.walls.filter(({ below }) => !below),
  };
  const weights = weightsAbove(planted, file.patterns).filter((load) => !isZero(load));
  ledger.countInFile(weights);
  const { selfWeight, loads: placed } = loadsOnLevel(
    floor,
    [...level.loads, ...weights],
    file.patterns,
    ledger,
  );
  const cases = casesOf(file, new Set(placed.map(({ pattern }) => pattern)), conversion);
  const loads = placed.filter(({ pattern }) => cases.takes(pattern));
  ledger.countInModel(loads);
  const { regions, beams, rest } = planOf(floor, loads, { concretes, main: concrete, cases }, ledger);
  const found = [
    [columns.length, 'column'],
    [walls.length, 'wall'],
    [floor.beams.length, 'beam'],
  ] as const;
  ledger.read('Members', found.map(([count, noun]) => counted(count, noun)).join(', '));

  for (const { name } of file.preferences.strips)
    ledger.passOver('design strips, since a floor lays out its own', name);
  for (const { soil } of level.areas)
    if (soil) ledger.leaveOut('soil, which a floor does not take', soil.name);
  const springs = file.springs.map(({ name, place }) => {
    ledger.change('A floor has no springs, so these are taken as rigid supports', name);
    return { ...('at' in place ? place : { line: lineOf(place.line) }), fix: ['Dz' as const] };
  });
  const model: FloorInput = {
    kind: 'floor',
    ...header,
    concrete,
    columnConcrete: isSame(columnConcrete, concretes.ofMember(plate.material)) ? undefined : columnConcrete,
    reinforcement: file.preferences.bars,
    element: plate.isThin ? 'thin' : 'thick',
    regions,
    columns,
    walls,
    beams,
    restraints: [...restraintsOf(file, level, outline), ...springs],
    selfWeight,
    loads: modelLoads(rest, cases.of, (at) => columns.find((column) => distance(column.at, at) < GAP)?.name),
    ...cases.fields,
  };
  return { document: written(floorModelSchema, model), cases };
}

function supportsOf(
  { restraints }: Structure,
  level: SafeLevel,
  outline: Outline,
  conversion: Conversion,
): Required<Pick<FloorInput, 'columns' | 'walls'>> {
  const storeyOf = (side: Side<unknown> | undefined, at: Point): Storey | undefined => {
    if (!side) return undefined;
    const held = restraints.find(
      (each) => Math.abs(each.at[2] - side.far) < GAP && distance(inPlan(each.at), at) < GAP,
    );
    const isPinned = held && !held.fix.includes('Rx') && !held.fix.includes('Ry');
    return { height: Math.max(side.height, FOOT), farEnd: isPinned ? 'pinned' : undefined };
  };
  const nameOf = uniqueNames();
  const columns = level.columns.flatMap(({ below, above }) => {
    const piece = (below ?? above)?.piece;
    if (!piece) return [];
    const [{ at, name }, footprint] = [piece, footprintOf(piece, conversion)];
    if (outline.covers(at, leastSideOf(footprint.section) / 2))
      return [
        {
          name: nameOf(lettered('C', name)),
          at,
          ...footprint,
          below: storeyOf(below, at),
          above: storeyOf(above, at),
        },
      ];
    conversion.ledger.leaveOut('supports that are off the slab', name);
    return [];
  });
  const walls = level.walls.flatMap(({ line, below, above }) => {
    const thickness = (below ?? above)?.piece.plate.thickness ?? 0;
    const storeys = { below: storeyOf(below, line[0]), above: storeyOf(above, line[0]) };
    return outline
      .partsNear(line, thickness / 2)
      .map((part) => ({ line: lineOf(part), thickness, ...storeys }));
  });
  return { columns, walls };
}

/** Those at the slab's level, grouped by what they hold. */
export function restraintsOf(
  { restraints }: Structure,
  { z }: SafeLevel,
  outline: Outline,
): { points: Point[]; fix: Freedom[] }[] {
  const held = restraints.filter(({ at }) => isOnLevel([at], z) && outline.covers(inPlan(at)));
  return groups(held, ({ fix }) => fix.join()).map(([, alike]) => ({
    points: alike.map(({ at }) => inPlan(at)),
    fix: alike[0].fix,
  }));
}
