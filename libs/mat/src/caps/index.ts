import type { Findings } from '@loadpath/contracts';
import type { StrutAndTie } from '@loadpath/contracts/mat';
import { Moments, type Response } from '@loadpath/fem';
import { layerIndex, LAYERS } from '@loadpath/fields';
import { greatestBy } from '@loadpath/units';
import { max } from 'd3-array';
import type { Footing } from '../bars/footings';
import type { BarContext, Need } from '../bars/needs';
import type { Mat } from '../model/mat';
import { isWithin } from '../model/shapes';
import { changesOutOfPlace } from '../service/out-of-place';
import { type DeepCap, deepCapsOf } from './caps';
import { checkNodes, checkStruts } from './concrete';
import { CapHogging } from './hogging';
import { LoadedCap, type PileReactions, type TrussState } from './loaded-cap';
import { checkTie, type TieBand, tieBandsOf } from './ties';

/** The design of a mat's deep caps by struts and ties, which takes in the ultimate combinations one at a time. */
export class CapDesign {
  readonly caps: DeepCap[];
  private readonly loads: PileReactions[] = [];
  private designs: { loaded: LoadedCap; bands: TieBand[] }[] = [];
  private sagging?: Moments;
  private readonly hogging: CapHogging[];
  /** The first combination under which each hogs. */
  private readonly hogged = new Map<DeepCap, string>();

  constructor(
    private readonly mat: Mat,
    footings: readonly Footing[],
  ) {
    this.caps = deepCapsOf(mat, footings);
    this.hogging = this.caps.map((cap) => new CapHogging(mat, cap));
  }

  /** The pieces of the mat that need no check of shear. */
  get partsWithoutShear(): Set<number> {
    return new Set(this.caps.filter(({ replacesShear }) => replacesShear).map(({ part }) => part));
  }

  /**
   * Gives the moments to size steel for. While all of a cap's piles press and no whole section hogs, its truss needs
   * no top steel, so the plate's twisting and its hogging around the piles are left out.
   */
  add({ combination, reactions }: Response, moments: Moments): Moments {
    const { mat, caps } = this;
    if (caps.length === 0) return moments;
    const piles = mat.piles.map(({ name }, index) => ({ name, reaction: reactions[index] }));
    const changes = changesOutOfPlace(mat, { piles });
    this.loads.push({
      combination: combination.name,
      reactions: piles.map(({ reaction }, index) => reaction + Math.sign(reaction) * changes[index]),
    });
    const sagging = (this.sagging ??= new Moments(mat));
    for (const key of ['xx', 'yy', 'xy', 'xxGradient', 'yyGradient'] as const) sagging[key].set(moments[key]);
    for (const [index, cap] of caps.entries()) {
      if (cap.piles.some((pile) => reactions[pile] <= 0)) continue;
      if (this.hogging[index].occursUnder(moments)) {
        if (!this.hogged.has(cap)) this.hogged.set(cap, combination.name);
        continue;
      }
      for (const corner of cap.cells.flatMap((cell) => mat.mesh.cornersOf(cell))) {
        sagging.xx[corner] = Math.min(0, moments.xx[corner]);
        sagging.yy[corner] = Math.min(0, moments.yy[corner]);
        sagging.xy[corner] = 0;
      }
    }
    return sagging;
  }

  /** Call after the last combination. Gives what each band of bars must have. */
  layOutTies(context: BarContext): Need[][] {
    this.designs = (this.loads.length > 0 ? this.caps : []).map((cap) => {
      const loaded = new LoadedCap(this.mat, cap, this.loads);
      return { loaded, bands: tieBandsOf(loaded, context) };
    });
    return this.designs.flatMap(({ bands }) => bands.map(({ needs }) => needs));
  }

  /** Some areas of steel, by layer and then by cell, raised to those of the ties. */
  withTies(areas: readonly Float64Array[]): readonly Float64Array[] {
    if (this.designs.length === 0) return areas;
    const raised = LAYERS.map((_, layer) => areas[layer].slice());
    for (const { loaded, bands } of this.designs) {
      for (const { line, bounds, needs } of bands) {
        const [layer, area] = [
          raised[layerIndex('bottom', line.direction)],
          max(needs, (need) => need.strength) ?? 0,
        ];
        for (const cell of loaded.cap.cells)
          if (isWithin(bounds, this.mat.mesh.cellCentre(cell))) layer[cell] = Math.max(layer[cell], area);
      }
    }
    return raised;
  }

  /** Call once the bars are placed. */
  check(context: BarContext, findings: Findings): StrutAndTie[] | undefined {
    if (this.designs.length === 0) return undefined;
    for (const [{ column, replacesShear }, combination] of this.hogged) {
      if (!replacesShear) continue;
      findings.fail({
        code: 'truss-or-shear',
        message: `The cap hogs under ${combination}, so its truss does not carry all the load and cannot stand in place of the checks of shear. Leave out design.strutAndTie: alone.`,
        place: `column ${column.name}`,
      });
    }
    return this.designs.map(({ loaded, bands }) => checkCap(loaded, bands, context, findings));
  }
}

function checkCap(
  loaded: LoadedCap,
  bands: readonly TieBand[],
  context: BarContext,
  findings: Findings,
): StrutAndTie {
  const { mat, cap, states, provisions, nodeDepth, leverArm } = loaded;
  const { truss, zone, column, footing, depth, replacesShear } = cap;
  const checked = bands.map((band) => checkTie(band, loaded, context, findings));
  const tieStrain = (pile: number, state: TrussState): number =>
    max(bands, ({ line }, index) => {
      const [place, force] = [line.piles.indexOf(pile), truss.forceOn(line, state)];
      if (place < 0 || force === 0) return 0;
      const strain = Math.min(zone.steel.yieldStrain, force / checked[index].provided / zone.steel.Es);
      // A tie's strain dies away across the node that anchors it, so it is halved on the strut's centre line.
      return place === 0 || place === line.piles.length - 1 ? strain / 2 : strain;
    }) ?? 0;
  const [x, y] = [0, 1].map((axis) => {
    const { totals, combination } = greatestBy(states, (state) => state.totals[axis]);
    const force = totals[axis];
    return { force, area: force / provisions.tieStress(zone.steel), ...(force > 0 && { combination }) };
  });
  const members = truss.ties.map(({ ends }, tie) => {
    const [first, last] = ends.map((pile) => mat.piles[cap.piles[pile]]);
    const { ties, combination } = greatestBy(states, (state) => state.ties[tie]);
    return {
      name: `${first.name} to ${last.name}`,
      from: first.at,
      to: last.at,
      force: ties[tie],
      combination,
    };
  });
  if (states.some(({ tiesAtColumn }) => tiesAtColumn > 0)) {
    findings.notChecked({
      code: 'deep-pile-cap',
      message:
        'The truss holds only the piles that press. Where one pulls, the top bars are sized for bending, and are not checked as ties.',
      place: `column ${column.name}`,
    });
  }
  return {
    ...{
      column: column.name,
      outline: [...footing.outline[0]],
      thickness: zone.thickness,
      depth,
      nodeDepth,
      leverArm,
      replacesShear,
    },
    ties: { x, y },
    struts: checkStruts(loaded, tieStrain, findings),
    nodes: checkNodes(loaded, findings),
    members,
    bands: checked,
  };
}
