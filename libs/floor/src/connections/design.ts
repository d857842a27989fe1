import type { FloorConnection } from '@loadpath/contracts/floor';
import type { DesignBasis } from '@loadpath/design';
import { EdgeIndex } from '@loadpath/geometry';
import type { Analysis } from '../analysis/analysis';

import { DRAWING_TOLERANCE } from '../model/shapes';
import type { FloorBars } from '../strips/bars';
import { designBands } from './band-steel';
import { columnJoint, groupJoints } from './column-joints';
import { type ConnectionContext, connectionContext } from './context';
import { checkCornerShear } from './corner-shear';
import { driftNeedOf, type DriftState, driftStates } from './drift';
import { designIntegrity } from './integrity';
import type { Joint } from './joint';
import { loadJoints } from './load-joints';
import { checkPunching } from './punching';
import { checkSections } from './sections';
import { stepJoints } from './step-joints';
import { pierJoints, wallJoints } from './wall-joints';

/** Checks punching wherever the slab can punch, and adds to `bars` the steel that the connections need. */
export function designConnections(
  analysis: Analysis,
  bars: FloorBars,
  basis: DesignBasis,
): FloorConnection[] {
  if (analysis.ultimate.length === 0) {
    const message = 'Punching and the steel at columns, since there is no ultimate combination.';
    basis.findings.notChecked({ code: 'punching-shear', message, place: 'floor' });
    return [];
  }
  const context = connectionContext(analysis, basis);
  const columns = context.floor.columns.map((column) => columnJoint(column, context.floor));
  const loads = loadJoints(context);
  const singles = [...columns, ...wallJoints(context), ...loads];
  const joints = [
    ...singles,
    ...groupJoints([...columns, ...loads]),
    ...pierJoints(context),
    ...stepJoints(singles, context),
  ];
  const underDrift = driftStates(context);
  noteRestraints(context);
  return joints.map((joint) => designConnection(joint, underDrift, bars, context));
}

function designConnection(
  joint: Joint,
  underDrift: readonly DriftState[],
  bars: FloorBars,
  context: ConnectionContext,
): FloorConnection {
  const { name, kind, at } = joint;
  const members = [...joint.columns, ...joint.walls].map((member) => member.name);
  const unchecked = { name, kind, members, at, bands: [], integrity: [] };
  if (joint.note) return { ...unchecked, note: joint.note };

  const site = checkSections(joint, context);
  if (site.checks.length === 0)
    return { ...unchecked, note: withoutSection(joint, Boolean(site.connection.hasMeasuredShear), context) };
  const drift = driftNeedOf(site, underDrift, context);
  return {
    ...unchecked,
    punching: checkPunching(site, drift, context),
    drift: drift?.summary,
    cornerShear: checkCornerShear(site, context),
    bands: designBands(site, bars, context),
    integrity: designIntegrity(site, bars, context),
  };
}

/** A column with no section fails, unless a wall takes its place. */
function withoutSection({ name, kind }: Joint, isAtWall: boolean, { basis }: ConnectionContext): string {
  if (isAtWall) return 'Walls and edges leave it no perimeter, so one-way shear covers it.';
  const message = 'Openings and edges leave no slab around it.';
  if (kind === 'column' || kind === 'planted-column' || kind === 'load')
    basis.findings.fail({ code: 'punching-shear', message, place: name });
  return message;
}

/** A restraint along a line or over an area punches only where it ends inside the slab. */
function noteRestraints({ floor, basis }: ConnectionContext): void {
  const edges = new EdgeIndex(floor.restraints.length > 0 ? floor.slab.outline : []);
  for (const { name, fix, shape, points } of floor.restraints) {
    const endsInside =
      shape === 'points' ||
      points.some((point) => edges.edgePointsNear(point, DRAWING_TOLERANCE).length === 0);
    if (!fix.includes('Dz') || !endsInside) continue;
    const message =
      'Punching, because a restraint has no size. Make it a column or a wall to have it checked.';
    basis.findings.notChecked({ code: 'punching-shear', message, place: name });
  }
}
