import * as z from 'zod';
import { assessmentSchema } from '../bars';
import { columnModelSchema, columnResultSchema } from '../column';
import { detailingFields } from '../detailing';
import { quantity } from '../quantity';
import { combinationUsedSchema, resultHeader } from '../result';
import {
  barGroupSchema,
  beamShearSchema,
  developmentSchema,
  distributionBarsSchema,
  integritySchema,
  loadingFields,
  momentTransferSchema,
  patternSchema,
  sectionDesignSchema,
  shearCheckSchema,
  skinBarsSchema,
  slabPunchingResultSchema,
  spanDeflectionSchema,
  transverseBeamDesignSchema,
} from './design';
import { slabGeometrySchema } from './geometry';
import { frameBarsFields } from './provided';

const distance = quantity('distance');
const force = quantity('force');
const moment = quantity('moment');
const area = quantity('area');
const stiffness = quantity('rotationalStiffness');

const stripMomentsSchema = z.object({
  total: moment,
  columnStrip: moment,
  middleStrip: moment,
  beam: moment,
});
export type StripMoments = z.infer<typeof stripMomentsSchema>;

const stripSteelSchema = z
  .object({ total: area, columnStrip: area, middleStrip: area, beam: area })
  .describe('Required, minimum included.');
export type StripSteel = z.infer<typeof stripSteelSchema>;

const sharesSchema = z.object({
  columnStrip: z.number().describe('The fraction for the slab of the column strip.'),
  middleStrip: z.number(),
  beam: z.number(),
  aspect: z.number().describe('l2/l1.'),
  alpha: z.number().describe("The beam's stiffness over the slab's."),
  betaT: z.number().optional().describe("The edge member's torsional stiffness ratio."),
});
export type Shares = z.infer<typeof sharesSchema>;

const columnEndSchema = z.object({
  moment: moment.describe("On the column's end at this floor, clockwise, seen with the frame running right."),
  farMoment: moment.describe('On its other end, clockwise: of the same sign in double curvature.'),
  shear: force.describe('The horizontal force of this floor on the column, left to right.'),
});
export type ColumnEnd = z.infer<typeof columnEndSchema>;

const columnLoadSchema = z.object({
  P: force.describe("Downward, from this floor alone, without the column's weight."),
  M: moment.describe('The whole unbalanced moment on the support, clockwise.'),
  above: columnEndSchema.optional(),
  below: columnEndSchema.optional(),
});
export type SlabColumnLoad = z.infer<typeof columnLoadSchema>;

const jointForcesSchema = z.object({
  momentLeft: moment,
  momentRight: moment,
  shearLeft: force,
  shearRight: force,
  reaction: force,
  momentAbove: moment.describe('On the column above, clockwise.'),
  momentBelow: moment.describe('On the column below, clockwise.'),
});
export type JointForces = z.infer<typeof jointForcesSchema>;

const gravityMoment = moment.optional().describe('The total under the combinations without lateral loads.');

const supportFaceSchema = z.object({
  distance: distance.describe('Of the critical section from the centreline.'),
  ...loadingFields,
  moment: stripMomentsSchema.describe('The hogging envelope.'),
  gravityMoment,
  sagging: stripMomentsSchema.describe('The sagging envelope; 0 where there is none.'),
  shares: sharesSchema,
  inflection: distance.describe('The farthest that hogging reaches from the centreline.'),
});
export type SupportFace = z.infer<typeof supportFaceSchema>;

const supportResultSchema = z.object({
  left: supportFaceSchema.optional().describe('Absent where the frame ends at the centreline.'),
  right: supportFaceSchema.optional(),
  steel: stripSteelSchema.describe('Top: the greater of the two faces.'),
  bottomSteel: stripSteelSchema.describe('For sagging at the faces.'),
  sections: z.array(sectionDesignSchema),
  development: z.array(developmentSchema).optional().describe('With listings.development.'),
  punching: slabPunchingResultSchema.optional().describe('The governing case around the column or capital.'),
  dropPunching: slabPunchingResultSchema.optional().describe('Around the drop or solid head.'),
  transfer: momentTransferSchema.optional(),
  saggingTransfer: momentTransferSchema
    .optional()
    .describe('The same for the bottom bars, where a face sags.'),
  integrity: integritySchema.optional(),
  transverseBeam: z.array(transverseBeamDesignSchema).optional(),
  stiffness: z.object({
    above: stiffness,
    below: stiffness,
    torsional: stiffness.optional(),
    equivalent: stiffness.optional().describe('Absent at a fixed support.'),
  }),
  columnLoads: z.record(z.string(), columnLoadSchema).describe('Service loads by case.'),
  livePatterns: z
    .array(
      columnLoadSchema.extend({
        pattern: patternSchema,
        cases: z.record(z.string(), columnLoadSchema).optional().describe('Of each live case alone.'),
      }),
    )
    .describe('The live cases together at service level in each pattern but all, patternLiveRatio included.'),
});
export type SupportResult = z.infer<typeof supportResultSchema>;

const diagramSchema = z.object({
  x: z.array(distance).describe("From the span's left end; repeated where the shear or moment jumps."),
  curves: z.array(
    z.object({
      ...loadingFields,
      moment: z.array(moment),
      shear: z.array(force),
      inflections: z.array(distance),
    }),
  ),
  envelope: z.object({
    maxMoment: z.array(moment),
    minMoment: z.array(moment),
    maxShear: z.array(force),
    minShear: z.array(force),
  }),
});
export type SpanDiagram = z.infer<typeof diagramSchema>;

const spanResultSchema = z.object({
  x: distance.describe("Of the largest sagging moment, from the span's left end."),
  ...loadingFields,
  moment: stripMomentsSchema.describe('The largest sagging.'),
  gravityMoment,
  hogging: stripMomentsSchema.describe('At midspan; 0 where there is none.'),
  shares: sharesSchema,
  staticMoment: moment.describe('The simple-span moment at the middle of the clear span.'),
  steel: stripSteelSchema.describe('Bottom.'),
  topSteel: stripSteelSchema.describe('For hogging at midspan.'),
  sections: z.array(sectionDesignSchema),
  development: z.array(developmentSchema).optional().describe('With listings.development.'),
  minimumThickness: quantity('size').optional().describe('Below which deflections must be computed.'),
  oneWayShear: shearCheckSchema.optional().describe("One-way, over the strip's whole width."),
  beamShear: beamShearSchema.optional(),
  skinBars: skinBarsSchema.optional().describe('Along the sides of a tall beam.'),
  distributionBars: distributionBarsSchema
    .optional()
    .describe('Across a one-way slab, for shrinkage and temperature.'),
  deflection: spanDeflectionSchema,
  diagram: diagramSchema,
});
export type SpanResult = z.infer<typeof spanResultSchema>;

const quantitiesSchema = z.object({
  floorArea: quantity('planArea'),
  concrete: quantity('volume'),
  formwork: quantity('planArea'),
  steel: quantity('weight').describe('The weight of the bar schedule, along this frame only.'),
  topSteel: quantity('weight'),
  bottomSteel: quantity('weight').describe('With the bars on the sides of beams.'),
  shearSteel: quantity('weight').describe('Stirrups of longitudinal beams, and punching reinforcement.'),
});
export type SlabQuantities = z.infer<typeof quantitiesSchema>;

export const slabResultSchema = z.object({
  kind: z.literal('slab'),
  ...resultHeader,
  method: z.enum(['strength', 'alternate']),
  geometry: slabGeometrySchema.describe('The frame as it was analysed, after any adjustment.'),
  combinations: z.array(combinationUsedSchema),
  totals: z
    .object({ dead: force, live: force, cases: z.record(z.string(), force) })
    .describe(
      'Service loads on the frame: all the cases of type dead, all those of type live, and each case.',
    ),
  analysis: z
    .array(z.object({ ...loadingFields, supports: z.array(jointForcesSchema) }))
    .describe('At the centrelines. Under adjacent, each support has its own two spans loaded.'),
  supports: z
    .array(supportResultSchema)
    .describe(
      'The design moments, steel and punching at each support, and the service loads on its columns.',
    ),
  spans: z.array(spanResultSchema).describe('The design moments, steel, shear and deflection of each span.'),
  bars: z.array(barGroupSchema).describe('The bars as designed, before laps, hooks and rounding.'),
  chosen: z.object(frameBarsFields).optional().describe('The bars that were chosen, as a model gives them.'),
  assessment: assessmentSchema.optional(),
  quantities: quantitiesSchema,
  ...detailingFields,
  columns: z
    .array(
      z.object({
        support: z.number(),
        position: z.enum(['above', 'below']),
        model: columnModelSchema,
        result: columnResultSchema,
      }),
    )
    .describe('Filled where the model has columnDesign.'),
});
export type SlabResult = z.infer<typeof slabResultSchema>;
