import type { Face } from '@loadpath/contracts/mat';
import { common } from '@loadpath/geometry';
import type { BarSet } from '@loadpath/plan/bars';
import type { Length } from '@loadpath/units';
import type { BandCutter, BarSection, MeanMoment } from './sections';

/** The sections just past the ends of bars, and where those are half developed. `usual` are the band's own, in order. */
export function sectionsAtCutOffs(
  usual: readonly BarSection[],
  sets: readonly BarSet[],
  cutter: BandCutter,
): BarSection[] {
  const [{ band }] = usual;
  const stations = sets
    .flatMap(({ bounds, developmentLength }): Length[] =>
      [-1, developmentLength / 2].flatMap((inside) => [bounds.minX + inside, bounds.maxX - inside]),
    )
    .filter((along) => along > band.box.minX && along < band.box.maxX);
  // Chosen bars run through wherever both faces need them.
  const hasGiven = sets.some(({ purpose }) => purpose === 'given');
  return [...new Set(stations)].flatMap((along) => {
    const clear = cutter.sectionsAt(band, along);
    if (!hasGiven) return clear;
    const hidden = betweenFaces(usual, along).filter((one) => !clear.some((other) => areInLine(one, other)));
    return [...clear, ...hidden];
  });
}

const areInLine = (a: BarSection, b: BarSection): boolean =>
  a.zone === b.zone && common([a.range], [b.range]).length > 0;

/** The tension that both faces of a column, a wall or a pile have must cross it, so bars that end there need a lap. */
function betweenFaces(usual: readonly BarSection[], along: Length): BarSection[] {
  return usual.flatMap((before, index) => {
    if (!before.isAtFace || before.along >= along) return [];
    const after = usual.find((other, place) => place > index && areInLine(before, other));
    if (!after?.isAtFace || after.along <= along) return [];
    const lesser = (face: Face): MeanMoment =>
      (before.moments[face].value <= after.moments[face].value ? before : after).moments[face];
    const [range] = common([before.range], [after.range]);
    const moments = { top: lesser('top'), bottom: lesser('bottom') };
    return { ...before, along, range, isAtFace: false, moments };
  });
}
