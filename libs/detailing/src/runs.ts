import { lengthOf, middleOf, type Range } from '@loadpath/geometry';
import type { Bar } from '@loadpath/provisions';
import type { Length } from '@loadpath/units';
import { type Detailer, roundDown, roundUp } from './detailer';
import { hookLeg, hookThatFits, type Piece, runPiece } from './pieces';

/** A free end may run on to round a length. The others lie at the cover from a face. */
type End = 'free' | 'edge' | 'hook';

/** Where one line of steel must lie, and how far the concrete lets it run. */
export interface Reach {
  needed: Range;
  room: Range;
  ends: [End, End];
}

export interface RunOfBars {
  bar: Bar;
  /** 0 for bars that are coupled. */
  lap: Length;
  /** The depth that a hook has between the covers. */
  hookDepth: Length;
  /** Where the middle of a lap is best placed. */
  lapPlaces?: readonly Length[];
}

export interface Cut {
  piece: Piece;
  /** Where it lies on each of the reaches. */
  at: (reach: Reach) => Range;
  hooks: [boolean, boolean];
  lap?: Length;
}

/** Lengths that differ by no more than this are cut alike. */
export const SAME_LENGTH: Length = 5;

export const isFixed = ({ ends }: Reach): boolean => ends[0] !== 'free' && ends[1] !== 'free';

/**
 * Cuts lines of steel with like ends into the same pieces. The longest line sets the lengths. The others take up the
 * difference at a free end or, between two faces, in their last lap.
 */
export function cutRuns(reaches: readonly Reach[], run: RunOfBars, detailer: Detailer): Cut[] {
  const { bar, hookDepth } = run;
  const { steps, stockLength } = detailer;
  const [{ ends }] = reaches;
  const longest = reaches.reduce((a, b) => (lengthOf(b.needed) > lengthOf(a.needed) ? b : a));
  const room = Math.min(...reaches.map((reach) => lengthOf(reach.room)));
  const fixed = isFixed(longest);
  const needed = lengthOf(longest.needed);
  const varies = fixed && needed - room > SAME_LENGTH;
  const overall = varies ? needed : fixed ? fitted(room, room, detailer) : fitted(needed, room, detailer);

  const angle = ends.includes('hook') ? hookThatFits(bar, hookDepth, detailer) : 90;
  const hookOf = (end: End): Length => (end === 'hook' ? hookLeg(bar, angle, detailer) * (angle / 90) : 0);
  const [first, last] = ends.map(hookOf);
  const lap = run.lap < stockLength / 3 ? run.lap : 0;
  const startOf = ({ needed: [from, to], room: limits }: Reach): Length => {
    if (varies) return from;
    const isCentred = (ends[0] === 'free') === (ends[1] === 'free');
    const start = isCentred ? middleOf([from, to]) - overall / 2 : ends[0] === 'free' ? to - overall : from;
    return Math.max(limits[0], Math.min(start, limits[1] - overall));
  };

  const lengths: Length[] = [];
  const origin = startOf(longest);
  // Every piece but the last must stop short of the far end of the shortest line.
  const shortest = varies ? room : overall;
  for (let start = 0; ;) {
    const stock = stockLength - (start === 0 ? first : 0);
    const rest = overall - start;
    const longestLast = roundDown(Math.min(stock - last, shortest), steps.fine);
    if (rest <= longestLast + 1e-6) {
      lengths.push(fitted(rest, longestLast, detailer));
      break;
    }
    const most = Math.min(stock, shortest - start);
    const preferred = (run.lapPlaces ?? [])
      .map((place) => place - origin + lap / 2 - start)
      .filter((length) => length <= most && length > Math.max(stock / 3, 2 * lap) && rest - length > lap);
    // Two like pieces are better than a whole one and a stub.
    const isStub = rest - most < Math.max(lap, stock / 4);
    const wanted = isStub ? Math.min(most, roundUp((rest + lap) / 2, steps.length)) : most;
    const length = roundDown(preferred.length > 0 ? Math.max(...preferred) : wanted, steps.length);
    lengths.push(length);
    start += length - lap;
  }
  if (lengths.length > 1 && lap === 0) detailer.noteCouplers(bar);

  let offset = 0;
  return lengths.map((length, index): Cut => {
    const [isLast, start] = [index === lengths.length - 1, offset];
    offset += length - lap;
    const hooks: Cut['hooks'] = [index === 0 && first > 0, isLast && last > 0];
    return {
      piece: runPiece(bar, length, Number(hooks[0]) + Number(hooks[1]), angle, detailer),
      at(reach) {
        const end = varies ? reach.needed[1] : startOf(reach) + overall;
        const from = isLast ? end - length : startOf(reach) + start;
        return [from, from + length];
      },
      hooks,
      lap: lengths.length > 1 && lap > 0 ? lap : undefined,
    };
  });
}

/** The next round length, or where that does not fit, the longest that does. */
function fitted(length: Length, room: Length, { steps }: Detailer): Length {
  const round = roundUp(length, steps.length);
  return round <= room + 1e-6 ? round : Math.max(steps.fine, roundDown(room, steps.fine));
}

/** A line of steel within the concrete. An end that comes near a face runs on to it. */
export function reachWithin(range: Range, room: Range, near: Length, hooked: [boolean, boolean]): Reach {
  const first = range[0] > room[0] + near ? 'free' : hooked[0] ? 'hook' : 'edge';
  const last = range[1] < room[1] - near ? 'free' : hooked[1] ? 'hook' : 'edge';
  const needed: Range = [first === 'free' ? range[0] : room[0], last === 'free' ? range[1] : room[1]];
  return { needed, room, ends: [first, last] };
}
