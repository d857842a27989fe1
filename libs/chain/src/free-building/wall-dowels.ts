import type { CaseLoad } from '@loadpath/contracts/column';
import { dowelEmbedment, type Detailer, verticalsOf, warnOfDowels } from '@loadpath/detailing';
import { propertiesOf } from '@loadpath/geometry';
import { cite } from '@loadpath/provisions';
import { columnProvisions } from '@loadpath/provisions/column';
import { matProvisions } from '@loadpath/provisions/mat';
import type { Foot } from '../building/foundation-bars';
import { ofCase } from '../measures';
import type { Building } from './context';
import { inAxesOf, wallFootprint } from './members';
import type { DesignedPier } from './walls';

/** The share of the dead load that may be counted on to clamp a joint. */
const LEAST_DEAD = 0.9;

/** A foundation checks no dowels of walls. As under a column, a short one fails only where the joint needs it. */
export function checkWallDowels(
  design: DesignedPier,
  foot: Foot,
  building: Building,
  detailer: Detailer,
): void {
  const { model, findings } = building;
  const { cage, base } = foot;
  const place = `foundation, ${design.pier.place}`;
  const needs = needsOf(design, foot, building, detailer);
  const pull = needs.find(({ inTension }) => inTension);
  for (const { bar } of verticalsOf(cage, detailer)) {
    if (needs.length === 0) {
      warnOfDowels(bar, base, detailer, { warn: (finding) => findings.warn({ ...finding, place }) });
      continue;
    }
    const spacing = (cage.reinforcement.clearSpacing ?? 0) + bar.diameter;
    const hook = { bar, spacing, isTied: false, stressRatio: 1, epoxy: false };
    const inTension = pull ? detailer.hookLength(hook, base.concrete, detailer.steel) : 0;
    findings.check({
      code: 'dowel-embedment',
      title: `Development of a wall's ${bar.name} dowels`,
      place,
      combination: (pull ?? needs[0]).combination,
      quantity: 'size',
      demand: Math.max(dowelEmbedment(bar, base, detailer), inTension),
      capacity: base.embedment,
      clause: cite(model, matProvisions(model).clauses.dowels),
      working(sheet) {
        dowelEmbedment(bar, base, detailer, sheet);
        if (pull) detailer.hookLength(hook, base.concrete, detailer.steel, sheet);
        sheet.given('ℓa', base.embedment, 'size', 'from the top of the foundation to its bottom bars');
      },
      remedy: 'Thicken the foundation, or give the wall smaller bars.',
    });
  }
}

/** The combinations under which a straight distribution of stress opens or crushes the joint, or it slides. */
function needsOf(
  { pier, sets }: DesignedPier,
  { cage, base }: Foot,
  { model, combinations, cases }: Building,
  { steel }: Detailer,
): { combination: string; inTension: boolean }[] {
  const outlines = pier.walls.map((wall) => wallFootprint(wall).map((corner) => inAxesOf(pier, corner)));
  const { area, Ix, Iy, Ixy } = propertiesOf(outlines);
  const concrete = base.concrete.fc < cage.concrete.fc ? base.concrete : cage.concrete;
  const bearing = matProvisions(model).bearingStrength(concrete, 1);
  const { shearFriction } = columnProvisions(model).wall;
  const ultimate = combinations.filter(({ type }) => type === 'ultimate');
  return sets.flatMap(({ cases: loads }) => {
    const total = (key: keyof CaseLoad, factorOf: (name: string) => number): number =>
      Object.entries(loads).reduce((all, [name, load]) => all + factorOf(name) * (load[key] ?? 0), 0);
    const permanent = total('P', (name) => (cases.is(name, 'dead') ? LEAST_DEAD : 0));
    return ultimate.flatMap(({ name: combination, factors }) => {
      const [P, Mx, My, Vx, Vy] = (['P', 'MxBottom', 'MyBottom', 'Vx', 'Vy'] as const).map((key) =>
        total(key, (name) => ofCase(factors, name) ?? 0),
      );
      const stresses = outlines
        .flat()
        .map(
          ([x, y]) =>
            P / area + ((-My * Ix - Mx * Ixy) * x + (Mx * Iy + My * Ixy) * y) / (Ix * Iy - Ixy ** 2),
        );
      const plane = { area, steelArea: 0, axialForce: Math.min(P, permanent), concrete, steel };
      const slides = Math.hypot(Vx, Vy) > shearFriction({ ...plane, surface: 'smooth' }).value;
      const inTension = slides || Math.min(...stresses) < 0;
      return inTension || Math.max(...stresses) > bearing ? { combination, inTension } : [];
    });
  });
}
