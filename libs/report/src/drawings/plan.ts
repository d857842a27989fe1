import type { BarLayout, PlacedSet } from '@loadpath/contracts';
import { between, type Bounds, edgesOf, rectangleOf } from '@loadpath/geometry';
import { sum } from 'd3-array';
import type { Setting } from '../description/subject';
import { CALLOUT_KEY, type Callouts, type ShownSet, whereBuilt } from './callouts';
import { drawConcrete } from './concrete';
import { Draft } from './draft';
import { drawGrid, GRID_MARGIN } from './grid';
import { gridThrough } from './grid-lines';
import { Labeller } from './labels';
import { HEIGHTS, widthOf } from './lettering';
import { distanceTo } from './outlines';
import type { Scale } from './paper';
import { drawPlanBars } from './plan-bars';
import { type PlanPart, planParts, wholePlan } from './plan-parts';
import { drawSettingOut } from './setting-out';
import { CAPTION_DEPTH, drawCaption, type Room, sizeOf, type View } from './view';

/** Below a plan and to its right, for labels and the dimensions of its edges. */
const MARGIN = 24;
const NARROWEST = 160;
/** The share of a plan that callouts may cover before its two directions are drawn apart. */
const MOST_COVERED = 0.035;
/** A plan that would not fit at this ratio of scale is cut into parts. */
const PARTED_FROM = 96;

export const PLAN_KEY = [
  "The model's x runs to the right, and its y up the sheet.",
  CALLOUT_KEY,
  'One bar stands for each set, at its true length. The thin line with arrows runs from the first bar of the set to the last, and a ring marks the bar that it belongs to.',
  'A short leg at the end of a bar is a hook. A dimension on a bar is from a grid line to its end.',
];

const PARTS_REMARK = 'A bar is drawn on the side of the match line that holds its middle.';

/** The paper that a whole plan takes, with its grid, dimensions and caption. */
export function planBox(layout: BarLayout, scale: Scale): Bounds {
  return withMargins(wholePlan(layout, scale).window);
}

function withMargins({ minX, minY, maxX, maxY }: Bounds): Bounds {
  return {
    minX: minX - GRID_MARGIN,
    minY: minY - MARGIN - CAPTION_DEPTH,
    maxX: Math.max(maxX + MARGIN, minX - GRID_MARGIN + NARROWEST),
    maxY: maxY + GRID_MARGIN,
  };
}

/** The concrete with its dowels and rails, and then the bars of each face. */
export function planViews(
  layout: BarLayout,
  setting: Setting,
  scale: Scale,
  callouts: Callouts,
  room: Room,
): View[] {
  const whole = wholePlan(layout, scale);
  const inner = {
    width: room.width - GRID_MARGIN - MARGIN,
    height: room.height - GRID_MARGIN - MARGIN - CAPTION_DEPTH,
  };
  const parts = scale.ratio < PARTED_FROM ? [whole] : planParts(layout, scale, inner);
  const grid = setting.grid ?? gridThrough(layout.supports);
  return topicsOf(layout, whole.window, callouts).flatMap((topic, index) =>
    parts.map((part): View => {
      const [title, box] = [[topic.title, part.name].filter(Boolean).join(', '), withMargins(part.window)];
      const draw: View['draw'] = () => {
        const draft = new Draft();
        const labeller = new Labeller(draft, { ...box, minY: box.minY + CAPTION_DEPTH });
        const work = { draft, labeller, scale, callouts, grid, window: part.window };
        drawConcrete(work, layout, setting);
        const remark = [`Scale ${scale.name}.`, ...whereBuilt(layout), ...(part.name ? [PARTS_REMARK] : [])];
        drawCaption(
          draft,
          [box.minX, box.minY + CAPTION_DEPTH],
          sizeOf(box).width,
          title,
          [remark.join(' ')],
          1,
        );
        drawGrid(draft, grid, scale, whole.window, part.window);
        drawMatchLines(draft, labeller, part, whole.window);
        drawPlanBars(work, part.sets.filter(topic.shows));
        if (index === 0) drawSettingOut(work, layout, setting);
        draft.breakUnderText();
        return { draft, omitted: labeller.omitted };
      };
      return { title, box, draw };
    }),
  );
}

function drawMatchLines(draft: Draft, labeller: Labeller, { own }: PlanPart, plan: Bounds): void {
  const rim = edgesOf(rectangleOf(plan));
  for (const line of edgesOf(rectangleOf(own))) {
    if (distanceTo(rim, between(...line, 0.5)) < 0.01) continue;
    draft.line('MATCH-LINES', ...line);
    labeller.along('TEXT', 'Match line', line);
  }
}

/** What one plan is of. */
interface Topic {
  title: string;
  shows: (set: ShownSet) => boolean;
}

function topicsOf({ member, sets }: BarLayout, plan: Bounds, callouts: Callouts): Topic[] {
  const has = (layer: PlacedSet['layer']): boolean => sets.some((set) => set.layer === layer);
  const extras = [has('dowel') && 'dowels', has('stud') && 'stud rails', has('stirrup') && 'stirrups'];
  const concrete = member === 'foundation' ? 'Foundation plan' : 'Framing plan';
  const faces = (['bottom', 'top'] as const).flatMap((face): Topic[] => {
    const title = `${face === 'top' ? 'Top' : 'Bottom'} reinforcement`;
    const both: Topic = { title, shows: ({ layer }) => layer === face };
    // Diagonal bars go with those along x.
    const apart = (['x', 'y'] as const).map((axis): Topic => ({
      title: `${title} along ${axis}`,
      shows: ({ layer, direction = 'x' }) => layer === face && direction === axis,
    }));
    const isSplit =
      apart.every(({ shows }) => sets.some(shows)) && isCrowded(sets.filter(both.shows), plan, callouts);
    return isSplit ? apart : has(face) ? [both] : [];
  });
  return [
    {
      title: extras.some(Boolean) ? `${concrete}, with ${extras.filter(Boolean).join(' and ')}` : concrete,
      shows: ({ layer }) => layer !== 'top' && layer !== 'bottom',
    },
    ...faces,
  ];
}

function isCrowded(sets: PlacedSet[], plan: Bounds, callouts: Callouts): boolean {
  const { width, height } = sizeOf(plan);
  const covered = sum(sets, (set) => 1.5 * HEIGHTS.small * widthOf(callouts.of(set), HEIGHTS.small));
  return covered > MOST_COVERED * width * height && sets.length > 12;
}
