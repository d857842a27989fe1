import * as z from 'zod';
import { detailingOptionsSchema } from '../detailing';
import { assessmentOptions, providedInPlanSchema } from '../bars';
import { loadingFields } from '../loading';
import { matLoadSchema } from '../mat/loads';
import { lineSchema, pointSchema } from '../mat/places';
import { concreteSchema, loadCaseSchema, modelHeader, nameSchema, steelSchema } from '../model';
import { positive, quantity } from '../quantity';
import { deflectionOptionsSchema } from '../slab-options';
import {
  floorBeamSchema,
  floorColumnSchema,
  floorConcreteSchema,
  floorRegionSchema,
  floorRestraintSchema,
  floorWallSchema,
} from './members';
import { floorPunchingOptionsSchema } from './punching';
import { floorReinforcementSchema } from './reinforcement';
import { stripOptionsSchema } from './layout';

const MOST_MEMBERS = 2000;

const meshSchema = z.strictObject({
  size: positive('distance', ['0.2 in', '50 ft'])
    .optional()
    .describe(
      'The longest side of an element, away from supports. A fourteenth of the typical span if left out.',
    ),
});

const swayMomentSchema = z.strictObject({
  case: loadCaseSchema,
  column: nameSchema,
  Mx: quantity('moment').default(0).describe('On the slab, about X, by the right-hand rule.'),
  My: quantity('moment').default(0).describe('On the slab, about Y, by the right-hand rule.'),
});

export const floorModelSchema = z.strictObject({
  kind: z.literal('floor'),
  ...modelHeader,
  concrete: floorConcreteSchema,
  columnConcrete: concreteSchema.optional().describe("Of columns and walls; the slab's if left out."),
  steel: steelSchema,
  stirrupSteel: steelSchema
    .optional()
    .describe(
      'For stirrups and studs. Left out, stirrups take the main steel, and studs no more than 51 ksi or 350 MPa.',
    ),
  reinforcement: floorReinforcementSchema.optional(),
  mesh: meshSchema.optional(),
  element: z
    .enum(['thin', 'thick'])
    .default('thick')
    .describe('A thick element deforms in shear as well as in bending.'),
  regions: z
    .array(floorRegionSchema)
    .min(1)
    .max(MOST_MEMBERS)
    .describe('Applied in order; a later one overrides only what it names. A drop is a thicker region.'),
  columns: z.array(floorColumnSchema).max(MOST_MEMBERS).default([]),
  walls: z.array(floorWallSchema).max(MOST_MEMBERS).default([]),
  beams: z.array(floorBeamSchema).max(MOST_MEMBERS).default([]),
  restraints: z.array(floorRestraintSchema).max(MOST_MEMBERS).default([]),
  selfWeight: z.boolean().default(true).describe("Adds the floor's own weight to case D."),
  loads: z.array(matLoadSchema).max(50_000).default([]),
  swayMoments: z
    .array(swayMomentSchema)
    .max(50_000)
    .optional()
    .describe(
      'What the columns pass to the floor under wind or earthquake, from a frame analysis. The floor takes all of it.',
    ),
  detailing: detailingOptionsSchema.optional(),
  ...loadingFields,
  patterns: z
    .boolean()
    .default(true)
    .describe('Also places the live load on alternate and on adjacent bays.'),
  patternLiveRatio: z
    .number()
    .positive()
    .max(1)
    .optional()
    .describe("The fraction of the live load in a pattern; the edition's if left out."),
  strips: stripOptionsSchema.optional(),
  provided: providedInPlanSchema.optional(),
  ...assessmentOptions,
  punching: floorPunchingOptionsSchema.optional(),
  deflection: deflectionOptionsSchema.optional(),
  separateAnalysis: z
    .strictObject({
      deepBeams: z.boolean().optional().describe('Deep beams are designed elsewhere, by struts and ties.'),
    })
    .optional()
    .describe(
      'Parts that need an analysis of their own and have one. They are listed as not checked, and do not fail.',
    ),
  probes: z
    .array(z.strictObject({ name: nameSchema, at: pointSchema }))
    .max(MOST_MEMBERS)
    .default([])
    .describe('Points whose results are listed for every combination.'),
  cuts: z
    .array(z.strictObject({ name: nameSchema, line: lineSchema }))
    .max(500)
    .default([])
    .describe('Section cuts, of any direction.'),
});
export type FloorModel = z.output<typeof floorModelSchema>;
export type FloorInput = z.input<typeof floorModelSchema>;
