import { rectangleTorsion } from '@loadpath/fem/framed';
import type { Length } from '@loadpath/units';
import { min, pairs } from 'd3-array';
import type { Analysis } from '../analysis/analysis';
import type { BeamElement } from '../analysis/frame';
import { type ByVector, under } from '../analysis/states';
import { middleOf, type Range } from '../layout/axes';
import { directionOf, type Segment } from '../model/shapes';
import { smoothedSums } from '../strips/forces';
import type { BeamLine, Piece } from './lines';

/** A value under each ultimate load state in turn. */
type ByState = Float64Array;

/** The forces on a beam's section: those of its element, and of the plate over its web. */
export interface BeamActions {
  /** Tension on top is positive. */
  moment: ByState;
  /** The design moments, which count the plate's twist. Each is positive where it puts its face in tension. */
  top: ByState;
  bottom: ByState;
  /** Positive where the hogging moment grows. */
  shear: ByState;
  torque: ByState;
  /** What the same twist would cause at the gross torsional stiffness. */
  grossTorque: ByState;
}

type Shears = Pick<BeamActions, 'shear' | 'torque' | 'grossTorque'>;

interface PlacedElement {
  element: BeamElement;
  piece: Piece;
  range: Range;
}

/** Reads the forces along one line of beams. */
export class LineForces {
  private readonly elements: PlacedElement[];
  private readonly known = new Map<PlacedElement, Shears>();

  constructor(
    private readonly line: BeamLine,
    private readonly analysis: Analysis,
  ) {
    this.elements = line.pieces
      .flatMap((piece) =>
        analysis.beamElements[piece.beam.index]
          .filter(({ rigid }) => !rigid)
          .map((element): PlacedElement => {
            const { from, to } = element;
            const range: Range = piece.isReversed
              ? [piece.to - to, piece.to - from]
              : [piece.from + from, piece.from + to];
            return { element, piece, range };
          }),
      )
      .sort((a, b) => a.range[0] - b.range[0]);
  }

  /** Whether the beam bends anywhere in a stretch. It does not within a column. */
  isFlexible([from, to]: Range): boolean {
    return this.elements.some(({ range }) => range[1] > from + 1 && range[0] < to - 1);
  }

  /**
   * `stretch` has no support or concentrated load inside it, so the forces there are smooth. The plate is read within
   * `clear`, away from the footprints of columns.
   */
  at(along: Length, stretch: Range, clear: Range): BeamActions {
    const { analysis } = this;
    const own = this.within(stretch);
    const { element, piece, range } = own.find((it) => along <= it.range[1]) ?? own[own.length - 1];
    const { startMoment, endMoment } = analysis.gross.beamForces(element);
    const share = (along - range[0]) / (range[1] - range[0]);
    const weight = piece.isReversed ? 1 - share : share;
    const beam = this.byState(
      startMoment.map((start, vector) => start + weight * (endMoment[vector] - start)),
    );

    const read = Math.max(clear[0] + 1, Math.min(clear[1] - 1, along));
    const [web, [cos, sin]] = [this.web(read), this.line.directionAt(read)];
    const { slab } = analysis.gross.cut(web);
    const plate = this.byState(
      slab.moment.map((moment, vector) => moment + (along - read) * slab.shear[vector]),
    );
    const sums = smoothedSums([web], Math.atan2(sin, cos), analysis);
    return {
      moment: beam.map((moment, state) => moment + plate[state]),
      top: beam.map((moment, state) => Math.max(sums.top[state], plate[state]) + moment),
      bottom: beam.map((moment, state) => Math.max(sums.bottom[state], -plate[state]) - moment),
      ...this.shearsAt(along, own, clear),
    };
  }

  /** The upward force that the beam takes at a joint, and its hogging moment there. */
  atJoint(along: Length): { force: ByState; moment: ByState } {
    const sides = [
      this.elements.filter(({ range }) => middleOf(range) < along).reverse(),
      this.elements.filter(({ range }) => middleOf(range) > along),
    ];
    const none = new Float64Array(this.analysis.ultimate.length);
    const [before, after] = sides.map((side) =>
      side.length > 0 ? this.shearsBeyond(along, side, [-Infinity, Infinity]).shear : none,
    );
    const nearest = sides.flat().at(0);
    return {
      force: before.map((shear, state) => shear - after[state]),
      moment: nearest ? this.at(along, nearest.range, nearest.range).moment : none,
    };
  }

  private within([from, to]: Range): PlacedElement[] {
    const inside = this.elements.filter(({ range }) => middleOf(range) > from && middleOf(range) < to);
    if (inside.length > 0) return inside;
    const gap = ({ range }: PlacedElement): Length => Math.abs(middleOf(range) - (from + to) / 2);
    const meeting = this.elements.filter(({ range }) => range[1] > from + 1 && range[0] < to - 1);
    return [(meeting.length > 0 ? meeting : this.elements).reduce((a, b) => (gap(b) < gap(a) ? b : a))];
  }

  /** Loads act at nodes, so an element's shear is the true one at its middle. */
  private shearsAt(along: Length, own: readonly PlacedElement[], clear: Range): Shears {
    const next = own.findIndex(({ range }) => middleOf(range) >= along);
    if (next <= 0) return this.shearsBeyond(along, next === 0 ? own : own.toReversed(), clear);
    const [from, to] = [own[next - 1], own[next]].map(({ range }) => middleOf(range));
    const [first, second] = [own[next - 1], own[next]].map((it) => this.shearsOf(it, clear));
    const mix = (key: keyof Shears): ByState =>
      first[key].map((value, state) => value + ((second[key][state] - value) * (along - from)) / (to - from));
    return { shear: mix('shear'), torque: mix('torque'), grossTorque: mix('grossTorque') };
  }

  /**
   * Past the middle of the last element, shear goes on growing with the load. It takes the gentler of the last two
   * slopes, so that a step is not carried on, and it never falls. `inward` starts with that element.
   */
  private shearsBeyond(along: Length, inward: readonly PlacedElement[], clear: Range): Shears {
    const samples = inward.slice(0, 3).map((it) => ({
      gap: Math.abs(middleOf(it.range) - along),
      ...this.shearsOf(it, clear),
    }));
    const grown = (key: keyof Shears): ByState =>
      samples[0][key].map((value, state) => {
        const slopes = pairs(
          samples,
          (a, b) => (Math.sign(value) * (a[key][state] - b[key][state])) / (b.gap - a.gap),
        );
        return value + Math.sign(value) * Math.max(0, min(slopes) ?? 0) * samples[0].gap;
      });
    return { shear: grown('shear'), torque: grown('torque'), grossTorque: grown('grossTorque') };
  }

  private shearsOf(placed: PlacedElement, clear: Range): Shears {
    const { element, piece, range } = placed;
    const known = this.known.get(placed);
    if (known) return known;
    const { gross } = this.analysis;
    const { shear, torque } = gross.beamForces(element);
    const { slab } = gross.cut(this.web(Math.max(clear[0] + 1, Math.min(clear[1] - 1, middleOf(range)))));
    const shears = {
      shear: this.byState(
        shear.map((force, vector) => (piece.isReversed ? -force : force) + slab.shear[vector]),
      ),
      torque: this.byState(torque),
      grossTorque: this.byState(this.grossTorque(placed)),
    };
    if (Number.isFinite(clear[0])) this.known.set(placed, shears);
    return shears;
  }

  private grossTorque({ element, piece: { beam } }: PlacedElement): ByVector {
    const { width, depth, zone } = beam;
    const rigidity = (zone.concrete.Ec / (2 * (1 + zone.plate.poisson))) * rectangleTorsion(width, depth);
    const [cos, sin] = directionOf(element.ends);
    const [start, end] = element.nodes.map((node) => 3 * node);
    return Float64Array.from(this.analysis.gross.displacements, (u) => {
      const twist = (u[end + 1] - u[start + 1]) * cos + (u[end + 2] - u[start + 2]) * sin;
      return (rigidity * twist) / (element.to - element.from);
    });
  }

  private web(along: Length): Segment {
    return this.line.across(along, -this.line.width / 2, this.line.width / 2);
  }

  private byState(values: ByVector): ByState {
    return Float64Array.from(this.analysis.ultimate, (state) => under(state, values));
  }
}
