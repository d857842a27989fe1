import type { FloorStripResults } from '@loadpath/contracts/floor';
import { AXES } from '@loadpath/contracts/mat';
import type { DesignBasis } from '@loadpath/design';
import { chosenAsProvided, describeBars, noteGivenBars, placeProvided } from '@loadpath/plan/bars';
import { greatestBy } from '@loadpath/units';
import type { Analysis } from '../analysis/analysis';
import { reinforceBands } from './band';
import { FloorBars } from './bars';
import { reinforce } from './choose';
import type { StripContext } from './context';
import { type LoadedStrip, loadStrip } from './demands';
import { checkFlexure, steelOf } from './flexure';
import { placeMesh } from './mesh';
import { Obstacles } from './obstacles';
import { trimOpenings } from './openings';
import { takeOff } from './quantities';
import { describeLayout, describeStrip } from './results';
import { checkShearBesideSkewSupports, checkStripShear } from './shear';
import { SkewFaces } from './skew-supports';
import { Features } from './stations';

export interface StripDesign extends StripContext {
  strips: LoadedStrip[];
}

/** Finds the moments on every strip, and chooses the bars of each layer that the model does not give. */
export function designStrips(analysis: Analysis, basis: DesignBasis): StripDesign {
  const { floor, layout } = analysis;
  const bars = new FloorBars(floor, layout, basis);
  const context = { floor, layout, analysis, basis, bars, obstacles: new Obstacles(floor) };
  placeProvided(floor.model.provided ?? [], layout.strips, bars);
  const strips = AXES.flatMap((direction) => {
    const [features, skew] = [
      new Features(floor, bars.axes[direction], bars.sets),
      new SkewFaces(direction, context),
    ];
    const loaded = layout.strips
      .filter((strip) => strip.direction === direction)
      .map((strip) => loadStrip(strip, features, skew, context));
    if (!bars.isGiven('bottom', direction)) placeMesh(direction, context);
    // The heaviest bars go in first, since those beside them count what overlaps.
    const regions = loaded
      .flatMap((strip) => strip.regions.map((region) => ({ strip, region })))
      .filter(({ region }) => !bars.isGiven(region.face, direction))
      .sort((a, b) => intensityOf(b.region) - intensityOf(a.region));
    for (const { region, strip } of regions) reinforce(region, strip, context);
    for (const line of layout.lines) if (line.direction === direction) reinforceBands(line, context);
    trimOpenings(direction, context);
    return loaded;
  });
  return { ...context, strips };
}

const intensityOf = ({ critical: { steel, section } }: LoadedStrip['regions'][number]): number =>
  steel.flexure / section.width;

/** Checks the strips with all their bars, those of the connections among them, and lists the bars. */
export function checkStrips(design: StripDesign): FloorStripResults {
  design.bars.settle();
  const strips = design.strips.map((strip) => {
    const steel = steelOf(strip, design);
    checkFlexure(strip, steel, design);
    return describeStrip(strip, steel, checkStripShear(strip, steel, design), design);
  });
  checkShearBesideSkewSupports(design);
  noteGivenBars(design.bars);
  const bars = describeBars(design.bars);
  const provided = chosenAsProvided(design.bars);
  const { distances } = greatestBy(design.floor.zones, ({ thickness }) => thickness);
  const chosen = { provided, reinforcement: provided.length > 0 ? distances : undefined };
  return {
    layout: describeLayout(design.layout),
    strips,
    bars,
    chosen,
    quantities: takeOff(design.floor, bars),
  };
}
