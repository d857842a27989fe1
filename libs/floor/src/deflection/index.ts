import type { Findings } from '@loadpath/contracts';
import type { FloorDeflection, FloorPointDeflection } from '@loadpath/contracts/floor';
import { DEFLECTION_DEFAULTS, type DesignBasis } from '@loadpath/design';
import type { Arrays } from '@loadpath/fields';
import type { Point } from '@loadpath/geometry';
import type { TriangleMesh } from '@loadpath/mesh';
import { longTermFactor } from '@loadpath/provisions/slab';
import { max, maxIndex } from 'd3-array';
import type { Analysis } from '../analysis/analysis';
import { onElements } from '../analysis/case-loads';
import type { FloorBars } from '../strips/bars';
import { baysOn } from './bays';
import { type CrackedFloor, crackFloor } from './crack';
import { compressionRatio } from './creep';
import { bayGauges, lineGauges, panelGauges } from './gauges';
import { Limits } from './limits';
import { type BeamSteel, CrackingSections } from './sections';
import type { Creep } from './shape';

export interface FloorSteel {
  bars: FloorBars;
  beams: BeamSteel;
}

/** Above this share of the plan, cracks that no direction of bars sees are named as not checked. */
const NOTABLE_SHARE = 0.05;

/** Cracks the floor under its service loads, and checks each span, cantilever and bay against the limits. */
export async function checkDeflection(
  analysis: Analysis,
  steel: FloorSteel,
  basis: DesignBasis,
  arrays: Arrays | undefined,
  signal?: AbortSignal,
): Promise<FloorDeflection> {
  const { floor, layout, mesh } = analysis;
  const options = { ...DEFLECTION_DEFAULTS, ...floor.model.deflection };
  const bays = baysOn(mesh, layout);
  const sections = new CrackingSections(analysis, steel.bars, steel.beams, basis);
  const cracked = await crackFloor(analysis, bays, sections, basis.findings, signal);
  const { whole, worst } = cracked;
  const areas = crackedAreas(cracked, sections, mesh);
  noteDoubts(cracked.isSettled, areas.skew, basis.findings);

  // A point creeps by the long-term factor of its bay, once the bay's compression steel is known.
  const usual = longTermFactor(options.months);
  const factors = new Float64Array(mesh.nodeCount).fill(usual);
  const creepAt = (node: number): Creep => ({ factor: factors[node], sustainedLive: options.sustainedLive });
  const longTermOfNodes = (): Float64Array =>
    factors.map((_, node) => worst.greatestLongTerm(worst.atNode(node), creepAt(node)));
  const longTerm = longTermOfNodes();
  const inBays = bayGauges(analysis, bays, longTerm);
  const limits = new Limits(mesh, worst, options, basis);
  const checks = [...inBays, ...panelGauges(analysis, bays, longTerm), ...lineGauges(analysis)].map((gauge) =>
    limits.check(gauge, compressionRatio(gauge, analysis, steel.bars)),
  );
  const isUsual = checks.every((check) => check.longTermFactor === usual);
  if (!isUsual) {
    for (const { nodes } of inBays) for (const node of nodes) factors[node] = 0;
    inBays.forEach(({ nodes }, index) => {
      for (const node of nodes) factors[node] = Math.max(factors[node], checks[index].longTermFactor);
    });
  }

  const describe = (at: Point): FloorPointDeflection => {
    const [cell] = mesh.elementsAt(onElements(mesh, at));
    const factor = max(mesh.nodesOf(cell), (node) => factors[node]) ?? 0;
    const creep = { factor, sustainedLive: options.sustainedLive };
    const byGroup = worst.at(at);
    return {
      at,
      ...whole.farthest(whole.at(at), creep),
      patternLive: worst.greatestLive(byGroup),
      patternLongTerm: worst.greatestLongTerm(byGroup, creep),
    };
  };
  const peak = maxIndex(isUsual ? longTerm : longTermOfNodes());
  if (arrays) keepFields(arrays, cracked, mesh, creepAt);
  return {
    settled: cracked.isSettled,
    iterations: cracked.iterations,
    crackedShare: areas.alongBars,
    peak: describe(mesh.point(peak)),
    probes: floor.probes.map(({ name, at }) => ({ name, ...describe(at) })),
    checks,
  };
}

function noteDoubts(isSettled: boolean, skew: number, findings: Findings): void {
  if (!isSettled) {
    const message =
      'The moments did not settle as the floor cracked, so its deflections are not to be relied on. Look for a part that is cracked through and has no bars in tension.';
    findings.fail({ code: 'deflection-not-settled', message, place: 'floor' });
  }
  if (skew > NOTABLE_SHARE) {
    const message = `Deflection from cracks that run at an angle to the bars, over ${Math.round(100 * skew)} % of the floor. Cracking is taken only along the bars. Turn them toward the span with strips.angle, or lower concrete.fr.`;
    findings.notChecked({ code: 'skew-cracking', message, place: 'floor' });
  }
}

function keepFields(
  arrays: Arrays,
  { whole, shares }: CrackedFloor,
  mesh: TriangleMesh,
  creepAt: (node: number) => Creep,
): void {
  const [total, live, longTerm] = [0, 1, 2].map(() => new Float64Array(mesh.nodeCount));
  for (let node = 0; node < mesh.nodeCount; node++) {
    const point = whole.farthest(whole.atNode(node), creepAt(node));
    total[node] = point.total;
    live[node] = point.live;
    longTerm[node] = point.longTerm;
  }
  arrays['deflection-total'] = total;
  arrays['deflection-live'] = live;
  arrays['deflection-long-term'] = longTerm;
  [arrays['stiffness-x'], arrays['stiffness-y']] = shares;
}

/** The shares of the plan that crack along the bars, and only at an angle to them. */
function crackedAreas(
  { shares: [along, across], principal }: CrackedFloor,
  sections: CrackingSections,
  mesh: TriangleMesh,
): { alongBars: number; skew: number } {
  const areas = { all: 0, alongBars: 0, skew: 0 };
  principal.forEach((curvature, cell) => {
    const area = mesh.cellArea(cell);
    areas.all += area;
    if (along[cell] < 1 || across[cell] < 1) areas.alongBars += area;
    else if (sections.isWellCracked(cell, curvature)) areas.skew += area;
  });
  return { alongBars: areas.alongBars / areas.all, skew: areas.skew / areas.all };
}
