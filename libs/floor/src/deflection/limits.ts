import type { Check } from '@loadpath/contracts';
import type { FloorDeflectionCheck } from '@loadpath/contracts/floor';
import {
  type DEFLECTION_DEFAULTS,
  deflectionLimitWorking,
  type DesignBasis,
  LIVE_DEFLECTION,
  liveWorking,
  LONG_TERM_DEFLECTION,
  longTermWorking,
  type PointDeflection,
} from '@loadpath/design';
import type { Point } from '@loadpath/geometry';
import type { TriangleMesh } from '@loadpath/mesh';
import { showPoint } from '@loadpath/plan';
import type { Worksheet } from '@loadpath/provisions';
import { longTermFactor, withCompressionSteel } from '@loadpath/provisions/slab';
import type { Length } from '@loadpath/units';
import { type Gauge, lengthOf } from './gauges';
import { Greatest } from './greatest';
import { deflectionUnder, type Loading } from './loadings';
import type { Shape } from './shape';

export type DeflectionOptions = typeof DEFLECTION_DEFAULTS;

/** A gauge's worst deflection, relative to its supports. */
interface Reading {
  at: Point;
  loading: Loading;
  parts: PointDeflection;
  deflection: Length;
}

/** Checks each gauge against the limits on live and on long-term deflection. */
export class Limits {
  constructor(
    private readonly mesh: TriangleMesh,
    private readonly shape: Shape,
    private readonly options: DeflectionOptions,
    private readonly basis: DesignBasis,
  ) {}

  /** `compression` is the gauge's ratio of compression steel. */
  check(gauge: Gauge, compression: number): FloorDeflectionCheck {
    const { sustainedLive, months, liveLimit, longTermLimit } = this.options;
    const { name, kind, from, to } = gauge;
    const length = lengthOf(gauge);
    const factor = withCompressionSteel(longTermFactor(months), compression);
    const { live, longTerm } = this.read(gauge, factor);
    const ratios = [
      this.judge(LIVE_DEFLECTION, gauge, live, liveLimit),
      this.judge(LONG_TERM_DEFLECTION, gauge, longTerm, longTermLimit, (sheet) => {
        sheet
          .factor('ξ', longTermFactor(months), `for ${months} months`)
          .factor('ρ′', compression, 'compression steel that counts')
          .derive('λΔ = ξ / (1 + 50 ρ′)', factor, 'number');
        longTermWorking(sheet, longTerm.parts, factor, sustainedLive);
      }),
    ];
    const describe = (
      { at, deflection, loading }: Reading,
      spanRatio: number,
    ): FloorDeflectionCheck['live'] => ({
      at,
      deflection,
      limit: length / spanRatio,
      loading: loading.name,
    });
    return {
      name,
      kind,
      from,
      to,
      length,
      longTermFactor: factor,
      live: describe(live, liveLimit),
      longTerm: describe(longTerm, longTermLimit),
      ratio: Math.max(...ratios),
    };
  }

  private read(gauge: Gauge, factor: number): Record<'live' | 'longTerm', Reading> {
    const { shape, mesh } = this;
    const { from, to, isCantilever, nodes, points } = gauge;
    const start = shape.at(from);
    const chord = new Chord(from, to, start, isCantilever ? start : shape.at(to));
    const pointAt = (place: number): Point =>
      place < nodes.length ? mesh.point(nodes[place]) : points[place - nodes.length];
    const relativeAt = (place: number): Float64Array => {
      const at = pointAt(place);
      return chord.takeFrom(place < nodes.length ? shape.atNode(nodes[place]) : shape.at(at), at);
    };
    const live = new Greatest(shape.loadings.map((loading) => loading.live));
    const longTerm = new Greatest(
      shape.longTermFactors({ factor, sustainedLive: this.options.sustainedLive }),
    );
    search(nodes.length + points.length, relativeAt, live, longTerm);
    const readingOf = ({ place, loading: index, deflection }: Greatest): Reading => {
      const loading = shape.loadings[index];
      return place < 0
        ? { at: from, loading, parts: { dead: 0, live: 0, untyped: 0 }, deflection }
        : { at: pointAt(place), loading, parts: deflectionUnder(loading, relativeAt(place)), deflection };
    };
    return { live: readingOf(live), longTerm: readingOf(longTerm) };
  }

  private judge(
    kind: Pick<Check, 'code' | 'title' | 'quantity'>,
    gauge: Gauge,
    reading: Reading,
    spanRatio: number,
    creepWorking?: (sheet: Worksheet) => void,
  ): number {
    const length = lengthOf(gauge);
    return this.basis.findings.check({
      ...kind,
      place: gauge.name,
      combination: reading.loading.name,
      demand: reading.deflection,
      capacity: length / spanRatio,
      clause: this.basis.provisions.clauses('deflection'),
      remedy: 'Deepen the floor there, or add bars.',
      working(sheet) {
        const [from, to, at] = [gauge.from, gauge.to, reading.at].map((point) =>
          showPoint(point, sheet.show),
        );
        const [below, between] = gauge.isCantilever
          ? ['support', 'the support to the tip']
          : ['supports', 'support to support'];
        liveWorking(
          sheet,
          reading.parts,
          `at ${at}, below the ${below}, from the analysis with each element cracked`,
        );
        creepWorking?.(sheet);
        deflectionLimitWorking(sheet, length, spanRatio, `from ${between}, ${from} to ${to}`);
      },
    });
  }
}

/** The straight line between a gauge's supports, with their deflections by group. */
class Chord {
  constructor(
    private readonly from: Point,
    private readonly to: Point,
    private readonly start: Float64Array,
    private readonly end: Float64Array,
  ) {}

  /** Takes its own deflections off those of a point beside it, in place. */
  takeFrom(byGroup: Float64Array, at: Point): Float64Array {
    const { from, to, start, end } = this;
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const along = ((at[0] - from[0]) * dx + (at[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
    const share = Math.min(1, Math.max(0, along));
    for (let group = 0; group < byGroup.length; group++)
      byGroup[group] -= start[group] + share * (end[group] - start[group]);
    return byGroup;
  }
}

function search(
  count: number,
  byGroupAt: (place: number) => Float64Array,
  first: Greatest,
  second: Greatest,
): void {
  for (let place = 0; place < count; place++) {
    const byGroup = byGroupAt(place);
    first.add(place, byGroup);
    second.add(place, byGroup);
  }
}
