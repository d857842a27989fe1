import type { Length } from '@loadpath/units';
import { groups } from 'd3-array';
import type { Cage } from './column-bars';
import { detailColumn } from './columns';
import type { Detailer } from './detailer';
import type { CutLayout } from './schedule';
import type { WallSteel } from './walls';

/** One storey of one column or wall, among many. */
export interface StackedMember {
  name: string;
  storey: number;
  /** Its row in the schedule of columns. */
  mark: string;
  /** Equal for the members of a mark that have the same cage. */
  variant: string;
  height: Length;
  /** Called for one of the members that are alike. */
  steel(): { cage: Cage; wall?: WallSteel };
  above?: StackedMember;
}

/** One section for all the members that have the same cage, the same height and the same member above. */
export function stackLayouts(members: readonly StackedMember[], detailer: Detailer): CutLayout[] {
  const alike = groups(members, ({ mark, variant, height, above }) =>
    JSON.stringify([mark, variant, Math.round(height), above?.mark, above?.variant]),
  );
  const seen = new Map<string, number>();
  return alike.map(([, like]) => {
    const [first] = like;
    const { mark, height, above } = first;
    const title = above?.mark === mark ? mark : `${mark} ${above ? `under ${above.mark}` : 'at the top'}`;
    const serial = (seen.get(title) ?? 0) + 1;
    seen.set(title, serial);
    const name = serial > 1 ? `${title} (${serial})` : title;
    return {
      ...detailColumn({ name, height, ...first.steel(), above: above?.steel().cage }, detailer),
      repeat: like.length,
      storeys: [...new Set(like.map(({ storey }) => storey))].sort((a, b) => a - b),
      places: [...new Set(like.map((member) => member.name))],
    };
  });
}
