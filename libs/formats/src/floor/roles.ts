import { listed } from '@loadpath/units';
import { ANNOTATION_LAYER } from '../dxf/layers';
import { OPENING_LAYER } from '../dxf/outlines';
import { type ImportOptions, settingsOf } from '../import-options';
import { quoted, unreadable } from '../source';

const ROLES = ['slab', 'opening', 'drop', 'column', 'planted', 'wall', 'beam', 'none'] as const;
export type Role = (typeof ROLES)[number];

const words = (pattern: string): RegExp => new RegExp(`(?<![a-z])(${pattern})s?(?![a-z])`, 'i');

/** The first that matches counts, so that SLAB-OPENINGS is for openings and BAND-BEAMS for beams. */
const USUAL_NAMES: readonly [Role, RegExp][] = [
  ['opening', OPENING_LAYER],
  ['opening', words('opng|ovoid|penetration')],
  ['planted', words('planted')],
  ['beam', words('(band|edge)?beam|bm|girder|spandrel')],
  ['drop', words('drop(panel)?|band|thickening|capital')],
  ['column', words('col|column')],
  ['wall', words('(shear|core)?wall|core')],
  ['slab', words('slab(edge)?|floor|flor|outline|edge|eos|deck|balcony|balconie')],
];

/**
 * A partition, a column's head, or a member of another storey, would hold the floor up if it were taken for a support.
 * Layers that start with A- are the architect's, by the US National CAD Standard.
 */
const DOUBTFUL = [
  /^a-wall/i,
  words('above|over|upper|partition|prht|curtain|masonry|brick|block|cmu|stud|drywall|finish|finishe'),
  words('head|cap|footing|ftg|pile'),
  words('demo|demolished|future|old|steel|rebar|rbar|bar|reinf[a-z]*|iden|tag|patt|mark|symb[a-z]*'),
];

/** What each layer of a plan holds, by its name or by the `layer` option. */
export class LayerRoles {
  /** By name, in lower case. */
  private readonly given = new Map<string, { role: Role; size?: string }>();

  constructor(option?: ImportOptions['layer']) {
    for (const [layer, setting] of settingsOf(option, 'LAYER=ROLE, such as S-1=column')) {
      const [name, size] = setting.split(':').map((part) => part.trim());
      const role = ROLES.find((it) => [it, `${it}s`].includes(name.toLowerCase()));
      if (!role) throw unreadable(`a layer cannot hold ${quoted(name)}; choose among ${listed(ROLES)}`);
      if (size !== undefined && !['slab', 'drop', 'wall', 'beam'].includes(role))
        throw unreadable(`${quoted(setting)} has a size, which only a slab, a drop, a wall or a beam takes`);
      this.given.set(layer.toLowerCase(), { role, size });
    }
  }

  /** Those that the option names, in lower case. */
  get named(): string[] {
    return [...this.given.keys()];
  }

  /** Undefined where the layer's name does not tell. */
  of(layer: string): Role | undefined {
    const given = this.given.get(layer.toLowerCase());
    if (given) return given.role;
    if ([ANNOTATION_LAYER, ...DOUBTFUL].some((pattern) => pattern.test(layer))) return undefined;
    return USUAL_NAMES.find(([, pattern]) => pattern.test(layer))?.[0];
  }

  /** What follows the colon in `BEAMS=beam:400x600`. */
  sizeOf(layer: string): string | undefined {
    return this.given.get(layer.toLowerCase())?.size;
  }
}
