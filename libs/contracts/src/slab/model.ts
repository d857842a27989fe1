import { BAR_SET_NAMES } from '@loadpath/provisions';
import * as z from 'zod';
import { assessmentOptions } from '../bars';
import { cageReinforcementSchema } from '../column';
import { detailingOptionsSchema } from '../detailing';
import { loadingFields } from '../loading';
import { barSizeSchema, concreteSchema, loadCaseSchema, modelHeader, steelSchema } from '../model';
import { positive, quantity } from '../quantity';
import { deflectionOptionsSchema, punchingOptionsSchema } from '../slab-options';
import { spanSchema, supportSchema } from './members';
import { frameBarsFields } from './provided';

const MOST_SPANS = 500;

export const SLAB_SYSTEMS = [
  'flat-plate',
  'flat-slab',
  'waffle',
  'beam-supported',
  'continuous-beam',
  'one-way',
] as const;

const slabConcreteSchema = concreteSchema.extend({
  fr: positive('strength', ['0.05 ksi', '20 ksi'])
    .optional()
    .describe("Modulus of rupture for deflections; the code's if left out."),
  fct: positive('strength', ['0.1 ksi', '1.5 ksi']).optional().meta({
    title: 'Splitting strength fct',
    description:
      'The measured splitting strength. Under ACI 318-14 and earlier it sets λ = fct / (6.7 √f′c) ≤ 1, for shear, cracking and straight development.',
  }),
});

const barLayerSchema = z.strictObject({
  centroid: positive('size', ['0.5 in', '12 in'])
    .optional()
    .describe(
      "From the face to the bars' centre; 1.5 in or 40 mm in a slab, and in a beam 2.5 in or 65 mm, or more where its cover needs it.",
    ),
  minBar: barSizeSchema
    .optional()
    .describe('The first size tried; if left out, about #4 in a slab and #5 in a beam.'),
  maxBar: barSizeSchema.optional().describe('The last size tried; about #11 if left out.'),
  layer: z
    .enum(['outer', 'inner'])
    .optional()
    .describe('Inner bars lie one diameter of the first size deeper than the centroid; outer if left out.'),
});

const spacing = positive('size', ['0.5 in', '60 in']);

const slabReinforcementSchema = z.strictObject({
  barSet: z.enum(BAR_SET_NAMES).optional().describe('Told from the names of the bars if left out.'),
  top: barLayerSchema.optional(),
  bottom: barLayerSchema.optional(),
  beamTop: barLayerSchema.optional().describe('As top, if left out.'),
  beamBottom: barLayerSchema.optional().describe('As bottom, if left out.'),
  minSpacing: spacing
    .optional()
    .describe(
      'Preferred least spacing of slab bars, below which larger bars are tried; 6 in or 150 mm if left out.',
    ),
  maxSpacing: spacing.optional().describe("Greatest spacing of slab bars, where less than the code's."),
  beamClearSpacing: spacing
    .optional()
    .describe('Least clear gap between beam bars; 1 in or 30 mm if left out.'),
  beamCover: spacing
    .optional()
    .describe("Clear, to the stirrups and to the bars' ends; 1.5 in or 40 mm if left out."),
  stirrup: barSizeSchema.optional().describe("The size of the beams' stirrups; about #3 if left out."),
  epoxy: z.boolean().optional().describe('Coated bars need longer development lengths.'),
});

export const ribsSchema = z.strictObject({
  width: positive('size', ['2 in', '60 in']),
  depth: positive('size', ['2 in', '72 in']).describe('Below the topping.'),
  spacing: positive('size', ['4 in', '120 in']).describe('Clear, between ribs.'),
});

const slabJointsSchema = z.strictObject({
  slab: z
    .enum(['code', 'rigid'])
    .optional()
    .describe('Inside the column: I / (1 - c2/l2)², or rigid, which is the default of a continuous beam.'),
  column: z
    .enum(['rigid', 'flexible'])
    .optional()
    .describe("Rigid within the floor's depth (the default), or prismatic over its whole height."),
});

const lateralSchema = z.strictObject({
  forces: z
    .record(
      loadCaseSchema,
      z.strictObject({
        above: quantity('force').default(0).describe('The sum from all the floors above, left to right.'),
        floor: quantity('force').default(0).describe('At this floor, left to right.'),
      }),
    )
    .optional()
    .describe('Service storey forces on this frame by case, for the portal method.'),
  columnStripShare: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe("The least fraction of the lateral moment for the column strip; the code's share if left out."),
});

const separateAnalysisSchema = z.strictObject({
  openings: z
    .boolean()
    .optional()
    .describe("Openings past the code's limits are shown to be safe elsewhere."),
  deepBeams: z.boolean().optional().describe('Deep beams are designed elsewhere, by struts and ties.'),
});

const listingsSchema = z.strictObject({
  development: z.boolean().optional().describe('The terms of each development length.'),
  gravityMoments: z.boolean().optional().describe('The design moments without wind or earthquake.'),
});

const axialLoadsSchema = z.record(loadCaseSchema, quantity('force'));

const columnDesignSchema = z.strictObject({
  reinforcement: cageReinforcementSchema,
  loadsAbove: z
    .union([axialLoadsSchema, z.array(axialLoadsSchema).max(MOST_SPANS + 1)])
    .optional()
    .describe('Service axial load by case from the floors above: one set for all supports, or one for each.'),
  slenderness: z
    .boolean()
    .optional()
    .describe('Whether to magnify the moments of slender columns; true if left out.'),
  puddled: z
    .boolean()
    .optional()
    .describe(
      "The columns' concrete is placed in the floor around them, so a weaker floor does not limit their load.",
    ),
  frame: z
    .enum(['braced', 'sway'])
    .optional()
    .describe('In the plane of this frame; sway if left out and lateral.forces is given, otherwise braced.'),
});
export type ColumnDesignSpec = z.infer<typeof columnDesignSchema>;

export const slabModelSchema = z.strictObject({
  kind: z.literal('slab'),
  ...modelHeader,
  system: z.enum(SLAB_SYSTEMS).describe('The kind of floor or beam.'),
  method: z
    .enum(['strength', 'alternate'])
    .optional()
    .describe('Strength (limit states) design if left out. Alternate is working stress, under ACI 318-95.'),
  concrete: slabConcreteSchema,
  beamConcrete: slabConcreteSchema.optional().describe("The slab's if left out."),
  columnConcrete: concreteSchema.optional().describe("The slab's if left out."),
  steel: steelSchema,
  stirrupSteel: steelSchema
    .optional()
    .describe(
      'For stirrups and studs. Left out, stirrups take the main steel, and studs no more than 51 ksi or 350 MPa.',
    ),
  reinforcement: slabReinforcementSchema.optional(),
  ...frameBarsFields,
  ...assessmentOptions,
  ribs: ribsSchema.optional().describe("A waffle's ribs, the same in both directions."),
  spans: z.array(spanSchema).min(1).max(MOST_SPANS).describe('Left to right.'),
  supports: z
    .array(supportSchema)
    .min(1)
    .max(MOST_SPANS + 1)
    .describe('One at each end of every span that is no cantilever.'),
  selfWeight: z.boolean().default(true).describe("Adds the floor's own weight to case D."),
  patterns: z
    .boolean()
    .default(true)
    .describe('Also places the live load on alternate and on adjacent spans.'),
  patternLiveRatio: z
    .number()
    .positive()
    .max(1)
    .optional()
    .describe('The fraction of the live load in a pattern; 0.75 in two-way systems and 1 in the others.'),
  joints: slabJointsSchema.optional(),
  lateral: lateralSchema.optional(),
  proportionShear: z
    .boolean()
    .optional()
    .describe('Shares shear and unbalanced moment between slab and beams by their stiffness.'),
  minimumStirrups: z
    .boolean()
    .optional()
    .describe(
      "Beams have at least the minimum stirrups throughout, which shortens the development of inner spans' bars.",
    ),
  punching: punchingOptionsSchema.optional(),
  deflection: deflectionOptionsSchema.optional(),
  separateAnalysis: separateAnalysisSchema
    .optional()
    .describe(
      'Parts that need an analysis of their own and have one. They are listed as not checked, and do not fail.',
    ),
  listings: listingsSchema.optional().describe('Further figures to put in the result and its reports.'),
  detailing: detailingOptionsSchema.optional(),
  ...loadingFields,
  columnDesign: columnDesignSchema.optional().describe('Sends each column to the column engine.'),
});
export type SlabModel = z.output<typeof slabModelSchema>;
export type SlabInput = z.input<typeof slabModelSchema>;
