import * as z from 'zod';
import { assessmentSchema, planBarSetSchema, providedBarsSchema } from '../bars';
import { detailingFields } from '../detailing';
import { quantity } from '../quantity';
import { combinationUsedSchema, resultHeader } from '../result';
import {
  cutResultSchema,
  matBandCheckSchema,
  matDesignResultSchema,
  matPunchingResultSchema,
  oneWayShearResultSchema,
  stripResultSchema,
} from './design';
import { footingTypeSchema } from './footings';
import { columnJointSchema } from './joints';
import { pointSchema } from './places';
import { caseTotalSchema, forceSumSchema, matPlanSchema, meshSummarySchema } from './plan';
import { stirrupZoneSchema } from './shear-reinforcement';
import { stabilityResultSchema, unsolvedCombinationSchema } from './stability';
import { strutAndTieSchema } from './strut-and-tie';

const [size, force, pressure, plateMoment] = [
  quantity('size'),
  quantity('force'),
  quantity('pressure'),
  quantity('plateMoment'),
];

const reactionSchema = z.object({
  name: z.string(),
  reaction: force.describe('Upward is positive; 0 when lifted.'),
});
const momentsSchema = forceSumSchema.omit({ Fz: true });

const probeResultSchema = z.object({
  name: z.string(),
  Dz: size,
  Rx: z.number().describe('Radians.'),
  Ry: z.number().describe('Radians.'),
  pressure: pressure.describe('The greatest under the elements at the node.'),
  Mxx: plateMoment.describe('Averaged over the elements at the node; tension on top is positive.'),
  Myy: plateMoment,
  Mxy: plateMoment,
});
export type ProbeResult = z.infer<typeof probeResultSchema>;

export const matCombinationSchema = combinationUsedSchema.extend({
  minDz: size.describe('Upward is positive, so this is the greatest settlement.'),
  maxDz: size,
  maxPressure: pressure,
  contactRatio: z.number().describe('The share of the area on soil that is in contact; 1 with no soil.'),
  activeRatio: z.number().describe('The share of the piles and springs that are active; 1 with none.'),
  iterations: z.int(),
  residual: z.number().describe('The out-of-balance force over the load.'),
  applied: forceSumSchema,
  reactions: z
    .object({ soil: force, springs: force, piles: force, restraints: force, total: force })
    .describe('Upward is positive.'),
  reactionMoments: z
    .object({
      soil: momentsSchema,
      springs: momentsSchema,
      piles: momentsSchema,
      restraints: momentsSchema,
      slaved: momentsSchema,
      total: momentsSchema,
    })
    .describe('About the centroid of the plan.'),
  piles: z.array(reactionSchema),
  springs: z.array(reactionSchema),
  probes: z.array(probeResultSchema),
});
export type MatCombination = z.infer<typeof matCombinationSchema>;

const where = { at: pointSchema, combination: z.string() };
const zonePressure = {
  zone: z.int().describe('Its place in plan.zones.'),
  value: pressure,
  net: pressure.optional().describe('Less the ground that was dug out. The ratio then rests on it.'),
  ...where,
};
const reactionRangeSchema = z.object({
  min: force,
  minCombination: z.string(),
  max: force,
  maxCombination: z.string(),
});
export type ReactionRange = z.infer<typeof reactionRangeSchema>;

const supportEnvelopeSchema = z.object({
  name: z.string(),
  service: reactionRangeSchema.optional(),
  ultimate: reactionRangeSchema.optional(),
  outOfPlace: z
    .object({ service: reactionRangeSchema.optional(), ultimate: reactionRangeSchema.optional() })
    .optional()
    .describe('The same with the piles out of place by their tolerance. The checks then rest on these.'),
  ratio: z
    .number()
    .optional()
    .describe('The highest reaction over its capacity or factored resistance, where one is given.'),
});
export type SupportEnvelope = z.infer<typeof supportEnvelopeSchema>;

const envelopesSchema = z.object({
  minDz: z
    .object({ value: size, ...where })
    .optional()
    .describe('Over the service combinations.'),
  maxDz: z.object({ value: size, ...where }).optional(),
  pressures: z
    .array(
      z.object({
        ...zonePressure,
        allowable: pressure.optional(),
        ratio: z.number().optional(),
      }),
    )
    .describe('The service pressure with the highest ratio, under each zone on soil.'),
  factoredPressures: z
    .array(z.object({ ...zonePressure, resistance: pressure.optional(), ratio: z.number().optional() }))
    .optional()
    .describe('The greatest ultimate pressure under each zone on soil.'),
  piles: z.array(supportEnvelopeSchema),
  springs: z.array(supportEnvelopeSchema),
});
export type MatEnvelopes = z.infer<typeof envelopesSchema>;

const differentialSchema = z.object({
  between: z.tuple([z.string(), z.string()]),
  distance: quantity('distance'),
  difference: size,
  distortion: z.number().describe('Difference over distance.'),
  combination: z.string(),
});
export type DifferentialSettlement = z.infer<typeof differentialSchema>;

const settlementResultSchema = z.object({
  columns: z.array(
    z.object({
      name: z.string(),
      settlement: size.describe('Downward is positive.'),
      combination: z.string(),
    }),
  ),
  greatestDifference: differentialSchema.optional(),
  greatestDistortion: differentialSchema.optional(),
});
export type MatSettlement = z.infer<typeof settlementResultSchema>;

export const matResultSchema = z.object({
  kind: z.literal('mat'),
  ...resultHeader,
  arraysVersion: z
    .int()
    .optional()
    .describe("Of the arrays that the mat's fields are read from. Absent in a result of release 0.1.0."),
  mesh: meshSummarySchema,
  plan: matPlanSchema,
  cases: z.array(caseTotalSchema).describe('The sum of the loads in each case, self-weight included.'),
  combinations: z.array(matCombinationSchema).describe('Those that have an answer: service, then ultimate.'),
  unsolved: z
    .array(unsolvedCombinationSchema)
    .optional()
    .describe('The combinations that have no answer. Each is a failure, and is in no envelope.'),
  stability: z
    .array(stabilityResultSchema)
    .optional()
    .describe('For each separate footing and check: the worst service and the worst ultimate combination.'),
  footings: z.array(footingTypeSchema).optional().describe('The schedule of those that were sized.'),
  envelopes: envelopesSchema.describe('The extremes of displacement, pressure and reaction.'),
  design: matDesignResultSchema,
  punching: z
    .array(matPunchingResultSchema)
    .describe(
      'Columns, columns whose perimeters overlap, piles, walls, and then other groups that are worse than their members. Each is under its governing combination.',
    ),
  oneWayShear: z.array(oneWayShearResultSchema).describe('Sections across the whole width.'),
  shearStrips: z
    .array(oneWayShearResultSchema)
    .optional()
    .describe(
      'One-way shear over part of the width: the worst section beside each column and wall, each way.',
    ),
  stirrups: z.array(stirrupZoneSchema).optional().describe('Where one-way shear needs them.'),
  strutAndTie: z.array(strutAndTieSchema).optional().describe('Of each deep cap under one column.'),
  strips: z.array(stripResultSchema),
  cuts: z.array(cutResultSchema),
  columnJoints: z.array(columnJointSchema).optional().describe('Bearing and dowels, under each column.'),
  settlement: settlementResultSchema.describe('Under service combinations.'),
  bars: z.array(planBarSetSchema).optional().describe('Given or chosen: a mesh, and bars added to it.'),
  bands: z
    .array(matBandCheckSchema)
    .optional()
    .describe('The worst section of each band, against those bars.'),
  chosen: z
    .object({ provided: z.array(providedBarsSchema) })
    .optional()
    .describe('The bars that were chosen, as a model gives them.'),
  assessment: assessmentSchema.optional(),
  ...detailingFields,
  quantities: z.object({
    concrete: quantity('volume'),
    formwork: quantity('planArea').describe('Of the edges.'),
    steel: quantity('weight').describe('The weight of the bar schedule.'),
    requiredSteel: quantity('weight')
      .optional()
      .describe('What the elements require, without laps, hooks or rounding to bars.'),
  }),
});
export type MatResult = z.infer<typeof matResultSchema>;
