import * as z from 'zod';
import { detailingFields } from '../detailing';
import { quantity } from '../quantity';
import { combinationUsedSchema, resultHeader } from '../result';
import { diagramsSchema } from './diagrams';
import { loadSource } from './loads';
import { resolvedReinforcementSchema, resolvedSectionSchema } from './preview';
import { axisSlendernessResultSchema } from './slenderness';
import { wallResultSchema } from './wall';

const force = quantity('force');
const moment = quantity('moment');
const size = quantity('size');
const strength = quantity('strength');

const materialsSchema = z.object({
  fc: strength,
  Ec: strength,
  blockStress: strength.describe('Before φc and any reduction of an architectural column.'),
  beta1: z.number(),
  strainLimit: z.number(),
  fy: strength,
  Es: strength,
  yieldStrain: z.number(),
});

const factorsSchema = z.object({
  confinement: z.enum(['tied', 'spiral']),
  axialCap: z.number(),
  phiTension: z.number().optional().describe('ACI.'),
  phiCompression: z.number().optional().describe('ACI.'),
  phiConcrete: z.number().optional().describe('CSA.'),
  phiSteel: z.number().optional().describe('CSA.'),
  lowSteelFactor: z
    .number()
    .optional()
    .describe(
      "For an architectural column below 1 % steel: on the block's stress (ACI) or the resistance (CSA).",
    ),
});

const strainState = {
  neutralAxis: size.optional().describe('Its depth from the extreme compression fibre.'),
  strain: z.number().optional().describe('In the extreme tension bar; tension is positive.'),
  phi: z.number().optional().describe('The strength reduction factor of ACI.'),
};

const CONTROL_POINT_NAMES = [
  'max-compression',
  'allowable-compression',
  'fs-zero',
  'fs-half-fy',
  'balanced',
  'tension-controlled',
  'pure-bending',
  'max-tension',
] as const;

const controlPointSchema = z.object({
  axis: z
    .enum(['+x', '-x', '+y', '-y'])
    .describe('The sense of bending, with the neutral axis along that axis.'),
  name: z.enum(CONTROL_POINT_NAMES),
  P: force,
  M: moment.describe('About that axis, with its sign.'),
  Mx: moment,
  My: moment,
  ...strainState,
});
export type ControlPoint = z.infer<typeof controlPointSchema>;

const axialMomentSchema = z.object({ M: moment, ...strainState });

const axialCapacitySchema = z.object({
  P: force,
  axis: z.enum(['x', 'y']),
  positive: axialMomentSchema.describe('M is 0, with no neutral axis, where the section cannot carry P.'),
  negative: axialMomentSchema,
});
export type AxialCapacity = z.infer<typeof axialCapacitySchema>;

const columnCheckSchema = z.object({
  ...loadSource,
  end: z.enum(['top', 'bottom']).optional(),
  P: force,
  Mx: moment.describe('Magnified, in a slender column.'),
  My: moment.describe('Magnified, in a slender column.'),
  capacityMx: moment.describe("At the load's own P and along its moment; 0 where there is none."),
  capacityMy: moment,
  ratio: z.number().describe('Demand over capacity, in the sense that `limit` names.'),
  radialRatio: z.number().describe('Along the ray from the origin through (P, Mx, My).'),
  axialRatio: z.number().describe('P over the axial cap, or over the strength in pure tension.'),
  limit: z
    .enum(['moment', 'axial', 'buckling'])
    .describe(
      'axial: the load has no moment, or there is no moment capacity to compare; ratio is then radial.',
    ),
  ...strainState,
  neutralAxisAngle: z
    .number()
    .optional()
    .describe('Degrees counter-clockwise from +x, with the compression zone on its right.'),
});
export type ColumnCheck = z.infer<typeof columnCheckSchema>;

const shearCheckSchema = z.object({
  ...loadSource,
  direction: z.enum(['x', 'y', 'both']).describe('both: the resultant on a circle.'),
  P: force,
  V: force,
  width: size,
  depth: size.describe('Effective.'),
  concreteCapacity: force.describe('φVc, or Vc under CSA.'),
  tieCapacity: force.describe('φVs, or Vs under CSA.'),
  capacity: force,
  ratio: z.number(),
  fromEndMoments: z
    .boolean()
    .optional()
    .describe('The load gives no shear, so V follows from its end moments and the length.'),
});
export type ColumnShearCheck = z.infer<typeof shearCheckSchema>;

const tiesResultSchema = z.object({
  type: z.enum(['tied', 'spiral']),
  size: z.string(),
  spacing: size.describe("As given, or as chosen. A spiral's pitch."),
  maxSpacing: size,
  governedBy: z.string().describe('The rule that sets maxSpacing.'),
  legsX: z.int().optional(),
  legsY: z.int().optional(),
  spiralRatio: z.number().optional().describe("The spiral's volume over the core's."),
  minSpiralRatio: z.number().optional(),
});
export type ColumnTies = z.infer<typeof tiesResultSchema>;

const designTrialSchema = z.object({
  width: size.optional(),
  depth: size.optional(),
  diameter: size.optional(),
  thickness: size.optional(),
  bars: z.string(),
  steelRatio: z.number(),
  outcome: z.enum([
    'adequate',
    'strength',
    'slenderness',
    'shear',
    'steel-ratio',
    'spacing',
    'bar-count',
    'detailing',
  ]),
  ratio: z
    .number()
    .optional()
    .describe('Of the load that ruled the trial out, or the worst of an adequate one.'),
});
export type DesignTrial = z.infer<typeof designTrialSchema>;

const designSchema = z.object({
  found: z.boolean().describe('If false, the rest of the result is for the trial that came closest.'),
  minimize: z.enum(['count', 'area']),
  section: z
    .object({
      width: size.optional(),
      depth: size.optional(),
      diameter: size.optional(),
      thickness: size.optional(),
    })
    .describe('The dimensions chosen, before any transform.'),
  trialCount: z.int(),
  trials: z.array(designTrialSchema).describe('In the order tried: the last 200 at most.'),
});

export const columnResultSchema = z.object({
  kind: z.literal('column'),
  ...resultHeader,
  axis: z.enum(['x', 'y', 'biaxial']),
  materials: materialsSchema,
  factors: factorsSchema,
  section: resolvedSectionSchema,
  reinforcement: resolvedReinforcementSchema,
  ties: tiesResultSchema.describe('In a wall, the horizontal bars.'),
  wall: wallResultSchema
    .optional()
    .describe(
      'Each leg with its worst load for each check, and the horizontal bars, ties and boundary elements.',
    ),
  design: designSchema
    .optional()
    .describe('The search, with the reason that each earlier trial was ruled out.'),
  combinations: z.array(combinationUsedSchema),
  slenderness: z
    .object({ x: axisSlendernessResultSchema.optional(), y: axisSlendernessResultSchema.optional() })
    .optional(),
  controlPoints: z
    .array(controlPointSchema)
    .describe('Key points of the interaction diagram, for all four senses of bending.'),
  axialCapacities: z
    .array(axialCapacitySchema)
    .describe('In a biaxial run, all those about x and then about y.'),
  checks: z
    .array(columnCheckSchema)
    .describe('Factored loads, then service loads by set, combination and end.'),
  governingCheck: z.int().optional().describe('The index in checks of the highest deciding ratio.'),
  ratio: z
    .number()
    .optional()
    .describe(
      "The greater of that check's ratio and axialRatio, or with ratioMethod: radial its radialRatio.",
    ),
  shear: z
    .array(shearCheckSchema)
    .describe('The worst load in each direction that has shear. A wall has its own, in wall.legs.'),
  diagrams: diagramsSchema.optional(),
  ...detailingFields,
  quantities: z
    .object({
      concrete: quantity('volume'),
      steel: quantity('weight').describe('The weight of the bar schedule.'),
    })
    .optional()
    .describe('Of one storey, where its height is known.'),
});
export type ColumnResult = z.infer<typeof columnResultSchema>;

/** A result without its rows: the same verdict, ratios and bars, for a caller that runs many members. */
export const columnSummarySchema = columnResultSchema
  .omit({
    slenderness: true,
    controlPoints: true,
    axialCapacities: true,
    checks: true,
    governingCheck: true,
    diagrams: true,
  })
  .extend({ check: columnCheckSchema.optional().describe('The one with the highest deciding ratio.') });
export type ColumnSummary = z.infer<typeof columnSummarySchema>;
