import type { FloorConnection } from '@loadpath/contracts/floor';
import { givenShear } from '@loadpath/design';
import { cornerDiagonal } from '@loadpath/punching';
import { greatestBy } from '@loadpath/units';
import type { ConnectionContext } from './context';
import type { CheckedJoint } from './sections';

/** One-way shear on a diagonal d/2 from a corner column's inner corner, in an edition that asks for it. */
export function checkCornerShear(
  site: CheckedJoint,
  { basis }: ConnectionContext,
): FloorConnection['cornerShear'] {
  const { joint, connection, conditions } = site;
  const check = site.checks.find(
    ({ section, demand }) => section.position === 'corner' && demand.beams.length === 0,
  );
  if (!basis.provisions.checksCornerShear || joint.kind !== 'column' || connection.hasMeasuredShear || !check)
    return undefined;
  const diagonal = {
    width: cornerDiagonal(check.section, connection),
    depth: connection.depth,
    height: joint.zone.thickness,
  };
  const strength = basis.method.oneWayShear.concreteStrength(
    { ...diagonal, member: 'slab', steelRatio: 0, concrete: conditions.concrete, steel: basis.steel },
    false,
  );
  const { shear, state } = greatestBy(check.loads, (load) => load.shear);
  const ratio = basis.findings.check({
    code: 'corner-shear',
    title: 'One-way shear across a corner',
    place: joint.name,
    combination: state.name,
    quantity: 'force',
    demand: shear,
    capacity: strength.value,
    clause: strength.clause,
    working: (sheet) => strength.working(givenShear(sheet, shear)),
    remedy: 'Thicken the slab, enlarge the column, or let the slab overhang it.',
  });
  return { shear, capacity: strength.value, ratio };
}
