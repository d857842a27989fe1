import { flexuralSection } from '@loadpath/design';
import { turnTensor } from '@loadpath/fem';
import { type Arrays, LAYERS, woodArmer } from '@loadpath/fields';
import { METRE } from '@loadpath/units';
import type { StripContext } from './context';
import { designSectionOf } from './demands';

/** Stores, for each layer, the steel that each element's own Wood-Armer moments need. Strips average these peaks. */
export function keepRequiredSteel(arrays: Arrays, context: StripContext): void {
  const { floor, analysis, basis } = context;
  const { mesh, rigid, gross } = analysis;
  const { fanOf } = gross.responses.plate;
  const envelopes = momentEnvelopes(context);
  LAYERS.forEach(({ id, face, axis }, layer) => {
    const moments = envelopes[layer];
    const sections = floor.zones.map((zone) =>
      flexuralSection(designSectionOf(zone, face, axis, METRE, zone.thickness, context), basis),
    );
    const areas = new Float64Array(mesh.cellCount);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      if (rigid[cell]) continue;
      const sum = moments[fanOf[3 * cell]] + moments[fanOf[3 * cell + 1]] + moments[fanOf[3 * cell + 2]];
      areas[cell] = sections[mesh.zoneOf[cell]].areaFor((METRE * sum) / 3) / METRE;
    }
    arrays[`As-${id}`] = areas;
  });
}

/** By layer, and then by fan of the smoothing. */
function momentEnvelopes({ analysis: { gross, vectors, ultimate }, layout }: StripContext): Float64Array[] {
  const fields = vectors.map((_, vector) => gross.responses.plate.smoothForces(vector));
  const envelopes = LAYERS.map(() => new Float64Array(fields[0].xx.length));
  const [topX, topY, bottomX, bottomY] = envelopes;
  const [cos, sin] = [Math.cos(layout.angle), Math.sin(layout.angle)];
  const moment = { xx: 0, yy: 0, xy: 0 };
  for (const { factors } of ultimate) {
    const acting = [...factors.keys()].filter((vector) => factors[vector] !== 0);
    for (let fan = 0; fan < topX.length; fan++) {
      moment.xx = moment.yy = moment.xy = 0;
      for (const vector of acting) {
        moment.xx += factors[vector] * fields[vector].xx[fan];
        moment.yy += factors[vector] * fields[vector].yy[fan];
        moment.xy += factors[vector] * fields[vector].xy[fan];
      }
      turnTensor(moment, cos, sin);
      const { xx, yy, xy } = moment;
      topX[fan] = Math.max(topX[fan], woodArmer(xx, yy, xy));
      topY[fan] = Math.max(topY[fan], woodArmer(yy, xx, xy));
      bottomX[fan] = Math.max(bottomX[fan], woodArmer(-xx, -yy, xy));
      bottomY[fan] = Math.max(bottomY[fan], woodArmer(-yy, -xx, xy));
    }
  }
  return envelopes;
}
