import * as z from 'zod';
import { caseLoadSchema, columnModelSchema, simpleSectionSchema } from '../column';
import { detailingFields } from '../detailing';
import { axisSchema, matModelSchema, matResultSchema } from '../mat';
import { quantity } from '../quantity';
import { combinationUsedSchema, resultHeader, verdictSchema } from '../result';
import { slabModelSchema, slabResultSchema } from '../slab';
import { buildingGeometrySchema, placedColumnSchema, storeyNumberSchema } from './geometry';

const force = quantity('force');
const moment = quantity('moment');
const { status } = verdictSchema.shape;

const frameSchema = z.object({
  name: z.string(),
  storey: storeyNumberSchema,
  direction: axisSchema.describe('The way that it runs.'),
  line: z.string().describe('The grid line that it lies on.'),
  columns: z.array(z.string()).describe('The column at each of its supports.'),
  design: z.int().describe('Its index in frameDesigns. Identical frames share one.'),
  status,
  ratio: z.number().describe('The highest of its checks, but for those of steel that was chosen to pass.'),
});

const frameDesignSchema = z.object({
  model: slabModelSchema.describe('Run alone, it gives the whole result of this frame.'),
  ...slabResultSchema.pick({ status: true, governing: true, totals: true, bars: true, quantities: true })
    .shape,
  supports: z
    .array(
      slabResultSchema.shape.supports.element.pick({
        sections: true,
        punching: true,
        dropPunching: true,
        transfer: true,
      }),
    )
    .optional(),
  spans: z.array(slabResultSchema.shape.spans.element.pick({ sections: true })).optional(),
});

const takeDownSchema = z.object({
  above: force.describe('From the column above, before any reduction.'),
  frameX: force.describe('The reaction of the frame along x.'),
  frameY: force.describe('The reaction of the frame along y.'),
  tributary: force.describe("The floor's load between the middles of the bays."),
  floor: force.describe(
    'frameX + frameY - tributary: the floor counted once, with the continuity of both frames.',
  ),
  weight: force.describe("The column's own."),
  reduction: force.describe('Of live load.'),
  P: force.describe('above + floor + weight - reduction.'),
});
export type TakeDown = z.infer<typeof takeDownSchema>;

const columnBarsFields = {
  bars: z.string().describe('Such as "8 #9".'),
  ties: z.string().describe('Size and spacing.'),
  fc: quantity('strength'),
};

export const buildingColumnSchema = placedColumnSchema.extend({
  mark: z.string().describe('Its row in the schedule.'),
  group: z.string().optional(),
  clearHeight: quantity('distance'),
  ...columnBarsFields,
  steelArea: quantity('area'),
  steelRatio: z.number(),
  status: status.describe('Of its own checks, and of floorTransfer and jointShearRatio.'),
  ratio: z.number().describe('Of axial load and bending, along the ray from the origin.'),
  highestRatio: z.number().optional().describe('Of all its own checks, shear included.'),
  governing: z
    .object({
      combination: z.string(),
      loading: z.string(),
      end: z.enum(['top', 'bottom']),
      P: force,
      Mx: moment,
      My: moment,
    })
    .optional(),
  punchingRatio: z.number().optional().describe('In the floor on top of it: the higher of its two frames.'),
  jointShearRatio: z
    .number()
    .optional()
    .describe('In the joint with the beams on top of it: the higher of its two frames.'),
  floorTransfer: z
    .object({
      strength: quantity('strength').describe('The effective strength of concrete in the joint.'),
      ratio: z.number(),
    })
    .optional()
    .describe(
      'Its load through the floor at its foot, where that floor is too weak to count on its own concrete.',
    ),
  loads: z
    .record(z.string(), caseLoadSchema)
    .describe('Service loads by case, with live load on every span.'),
  frames: z
    .object({ x: z.int(), y: z.int() })
    .describe('The indexes in frames of the two on top of it. The one along x gives MyTop, the other MxTop.'),
  takeDown: z
    .record(z.string(), takeDownSchema)
    .describe('How the axial load of each case of the floors comes about.'),
  model: columnModelSchema.describe(
    'Run alone, it gives the whole result of this column between its floors.',
  ),
});
export type BuildingColumn = z.infer<typeof buildingColumnSchema>;

const scheduleRowSchema = z.object({
  mark: z.string(),
  section: simpleSectionSchema,
  ...columnBarsFields,
  count: z.int(),
  places: z.array(z.object({ name: z.string(), storeys: z.array(storeyNumberSchema) })),
  ratio: z.number().describe('The highest among them.'),
  status,
});
export type ScheduleRow = z.infer<typeof scheduleRowSchema>;

export const amountsSchema = z.object({
  concrete: quantity('volume'),
  formwork: quantity('planArea'),
  steel: quantity('weight'),
});
export type Amounts = z.infer<typeof amountsSchema>;

const balanceSchema = z.object({
  cases: z.array(
    z.object({
      name: z.string().meta({ title: 'Case' }),
      framesX: force.describe('All the floors, as the frames along x carry them.'),
      framesY: force.describe('The same, by the frames along y.'),
      floors: force.describe('Their mean.'),
      columns: force.describe("The columns' own weight."),
      reduction: force.describe('Of live load.'),
      added: force.describe('From columnActions in the lowest storey.'),
      base: force.describe('The sum of the axial loads in the lowest storey.'),
      foundation: force.describe("The foundation's own weight."),
    }),
  ),
  combinations: z
    .array(
      z.object({
        name: z.string(),
        load: force.describe('From the floors down.'),
        soil: force,
        difference: force,
      }),
    )
    .describe('Those under which the foundation has an answer.'),
});
export type LoadBalance = z.infer<typeof balanceSchema>;

export const buildingResultSchema = z.object({
  kind: z.literal('building'),
  ...resultHeader,
  geometry: buildingGeometrySchema,
  combinations: z.array(combinationUsedSchema),
  totals: z
    .object({ dead: force, live: force, cases: z.record(z.string(), force) })
    .describe(
      'Service gravity loads of the superstructure, before any reduction. dead and live sum the cases of each type.',
    ),
  passes: z.int().describe("How often the frames were run before the columns' sizes settled."),
  frames: z.array(frameSchema).describe('One for each grid line of each floor.'),
  frameDesigns: z
    .array(frameDesignSchema)
    .describe('The model, checks, bars and quantities of each distinct frame.'),
  columns: z.array(buildingColumnSchema).describe('One for each column in each storey, from the ground up.'),
  schedule: z
    .array(scheduleRowSchema)
    .describe('One row for each distinct section, bars and ties of a column.'),
  footings: z
    .array(
      z.object({
        column: z.string(),
        region: z.string().describe('Its name in foundationModel.regions.'),
        side: quantity('distance'),
      }),
    )
    .describe('Empty on a mat.'),
  foundationModel: matModelSchema.optional().describe('Footings are the separate regions of one mat model.'),
  foundation: matResultSchema
    .optional()
    .describe('Absent where the model has none, or where it has no answer under any combination.'),
  balance: balanceSchema.describe(
    'Each case from the floors to the feet of the columns, and each combination on to the soil.',
  ),
  ...detailingFields,
  quantities: amountsSchema
    .extend({ floors: amountsSchema, columns: amountsSchema, foundation: amountsSchema })
    .describe('Steel is the weight of the bar schedule.'),
});
export type BuildingResult = z.infer<typeof buildingResultSchema>;
