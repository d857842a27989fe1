import { UNIT_SYSTEMS } from '@loadpath/units';
import * as z from 'zod';
import { detailingFields } from '../detailing';
import { floorModelSchema } from '../floor/model';
import { floorResultSchema } from '../floor/result';
import { forceSumSchema, lineSchema, loopsSchema, pointSchema } from '../mat';
import { quantity } from '../quantity';
import { resultHeader, verdictSchema } from '../result';
import { freeBuildingModelSchema } from './free-model';
import { buildingPreviewSchema, placedColumnSchema, storeyNumberSchema } from './geometry';
import { amountsSchema, buildingColumnSchema, buildingResultSchema } from './result';
import { sizingResultSchema } from './sizing';

const [distance, size, force, moment] = [
  quantity('distance'),
  quantity('size'),
  quantity('force'),
  quantity('moment'),
];
const { status } = verdictSchema.shape;
const [onGrid, column] = [buildingResultSchema.shape, buildingColumnSchema.shape];
const angle = z.number().describe('Of its x axis from X, in degrees, anticlockwise.');
const footprint = z.array(pointSchema).describe('In plan, counter-clockwise.');

const geometrySchema = z.object({
  storeys: z.array(
    z.object({
      storey: storeyNumberSchema,
      name: z.string(),
      floor: z.int().describe("Its index in the model's floors."),
      plan: z.string(),
      height: distance,
      elevation: distance.describe('Of the floor on top of it, above the foundation.'),
      thickness: size.describe("Of its plan's first region."),
    }),
  ),
  plans: z.array(z.object({ name: z.string(), outline: loopsSchema, area: quantity('planArea') })),
  foundation: z
    .object({ thickness: size, outline: loopsSchema.describe('Empty until footings or caps are sized.') })
    .optional(),
});
export type FreeBuildingGeometry = z.infer<typeof geometrySchema>;

const standing = {
  planted: z.boolean().describe('Whether some or all of it stands on the floor under it.'),
  standsOn: z.array(z.string()).describe('The columns and walls of the storey below that take its load.'),
};

const freeColumnPlaceSchema = placedColumnSchema.extend({ name: z.string(), angle, footprint, ...standing });
export type PlacedFreeColumn = z.infer<typeof freeColumnPlaceSchema>;

const wallPlaceSchema = z.object({
  name: z.string(),
  storey: storeyNumberSchema,
  line: lineSchema,
  thickness: size,
  core: z.string().optional(),
  footprint,
  ...standing,
});
export type PlacedWall = z.infer<typeof wallPlaceSchema>;

export const freeBuildingPreviewSchema = z.object({
  kind: z.literal('building'),
  units: z.enum(UNIT_SYSTEMS),
  geometry: geometrySchema,
  columns: z.array(freeColumnPlaceSchema).describe('With the least section of each range.'),
  walls: z.array(wallPlaceSchema),
});
export type FreeBuildingPreview = z.infer<typeof freeBuildingPreviewSchema>;

const stepSchema = z.object({
  above: force.describe('From the columns and walls above, before any reduction.'),
  floor: force.describe('The reaction of the floor on top of it, with what is planted on that floor.'),
  weight: force.describe('Its own.'),
  reduction: force.describe('Of live load.'),
  P: force.describe('above + floor + weight - reduction.'),
});
export type TakeDownStep = z.infer<typeof stepSchema>;

const carrying = {
  clearHeight: distance,
  loads: column.loads.describe(
    'Service loads by case in its own axes, with P at its foot and live load on every bay.',
  ),
  takeDown: z
    .record(z.string(), stepSchema)
    .describe('How the axial load of each case of the floors comes about.'),
  reducibleArea: quantity('planArea').optional().describe('The area that its live load is reduced by.'),
};

const freeColumnSchema = freeColumnPlaceSchema.extend({
  ...buildingColumnSchema.omit({ name: true, frames: true, jointShearRatio: true }).shape,
  status: status.describe('Of its own checks, and of floorTransfer.'),
  punchingRatio: z.number().optional().describe('In the floor on top of it.'),
  ...carrying,
});
export type FreeBuildingColumn = z.infer<typeof freeColumnSchema>;

const wallSchema = wallPlaceSchema.extend({
  pier: z.int().describe('The index in piers of its design.'),
  status,
  ratio: z.number().describe("Its pier's."),
  ...carrying,
});
export type BuildingWall = z.infer<typeof wallSchema>;

const pierSchema = z.object({
  name: z.string().describe('Of the wall or the core.'),
  storey: storeyNumberSchema,
  walls: z.array(z.string()),
  at: pointSchema.describe('Its centroid.'),
  angle,
  mark: z.string().describe('Shared by those that are built alike.'),
  bars: z.string().describe('The vertical ones.'),
  horizontal: z.string().describe('Size and spacing.'),
  ...buildingColumnSchema.pick({
    fc: true,
    steelArea: true,
    steelRatio: true,
    ratio: true,
    highestRatio: true,
    governing: true,
  }).shape,
  shearRatio: z.number().describe('In the plane of its worst leg.'),
  status,
  loads: carrying.loads,
  model: column.model.describe(
    'Run alone, it gives the whole result of this wall or core between its floors.',
  ),
});
export type BuildingPier = z.infer<typeof pierSchema>;

const floorDesignSchema = z.object({
  name: z.string(),
  storeys: z.array(storeyNumberSchema).describe('Those that have this floor on top.'),
  model: floorModelSchema.describe('Run alone, it gives this result, and its whole fields.'),
  result: floorResultSchema.describe("Its bars are in the building's schedule."),
});
export type BuildingFloorDesign = z.infer<typeof floorDesignSchema>;

const balanceSchema = z.object({
  origin: pointSchema.describe("Moments are about it: the centroid of the lowest floor's plan."),
  storeys: z
    .array(
      z.object({
        storey: storeyNumberSchema,
        case: z.string(),
        applied: forceSumSchema.describe(
          'The floors, columns and walls from this storey up. Upward is positive.',
        ),
        carried: forceSumSchema.describe(
          'What the feet of its columns and walls pass down, before any reduction.',
        ),
        bracing: z
          .object({ Mx: moment, My: moment })
          .describe('The moment of the forces that keep the floors from swaying.'),
        difference: forceSumSchema.describe('applied - carried - bracing.'),
        reduction: force.describe('Of live load.'),
      }),
    )
    .describe('Each case of the floors, at the foot of each storey.'),
  actions: z
    .array(
      z.object({
        storey: storeyNumberSchema,
        case: z.string(),
        P: force,
        Vx: force.describe('Along X.'),
        Vy: force.describe('Along Y.'),
        Mx: moment.describe('Overturning, about X.'),
        My: moment.describe('Overturning, about Y.'),
      }),
    )
    .describe(
      'The sums of columnActions and wallActions at the foot of each storey, to compare with their source.',
    ),
  combinations: onGrid.balance.shape.combinations,
});
export type FreeLoadBalance = z.infer<typeof balanceSchema>;

export const freeBuildingResultSchema = z.object({
  kind: z.literal('building'),
  ...resultHeader,
  geometry: geometrySchema,
  combinations: onGrid.combinations,
  totals: onGrid.totals,
  passes: z.int().describe("How often the floors were run before the columns' sizes settled."),
  floors: z.array(
    z.object({
      storey: storeyNumberSchema,
      design: z.int().describe('Its index in floorDesigns. Equal floors share one.'),
      status,
      ratio: z.number().describe('The highest of its checks.'),
    }),
  ),
  floorDesigns: z
    .array(floorDesignSchema)
    .describe(
      'The model and the whole result of each different floor. For its contours, run that model alone.',
    ),
  columns: z.array(freeColumnSchema).describe('One for each column in each storey, from the ground up.'),
  walls: z.array(wallSchema).describe('One for each wall in each storey, from the ground up.'),
  piers: z
    .array(pierSchema)
    .describe('The design of each core, and of each wall outside one, in each storey.'),
  schedule: onGrid.schedule,
  footings: z
    .array(
      z.object({
        member: z.string().describe('The column, wall or core on it.'),
        region: z.string().describe('Its name in foundationModel.regions.'),
        length: distance.describe("Along the member's x."),
        width: distance,
        piles: z.int().optional(),
      }),
    )
    .describe('Footings or pile caps. Empty on a mat.'),
  foundationModel: onGrid.foundationModel,
  foundation: onGrid.foundation,
  balance: balanceSchema.describe(
    'The loads applied and carried in each storey, the sums of the lateral forces, and each combination against the reaction of the soil.',
  ),
  sizing: sizingResultSchema
    .extend({
      model: freeBuildingModelSchema.describe(
        'With the sizes that were chosen. Run alone, it gives this result.',
      ),
    })
    .optional(),
  ...detailingFields,
  quantities: amountsSchema
    .extend({
      floors: amountsSchema,
      columns: amountsSchema,
      walls: amountsSchema,
      foundation: amountsSchema,
    })
    .describe('Steel is the weight of the bar schedule.'),
});
export type FreeBuildingResult = z.infer<typeof freeBuildingResultSchema>;

const [GRID, FREE] = [{ title: 'On a grid' }, { title: 'On free plans' }];

/** Only a building on free plans has `walls`, in its validated model, its preview and its result. */
export const anyBuildingResultSchema = z.union([
  buildingResultSchema.meta(GRID),
  freeBuildingResultSchema.meta(FREE),
]);
export type AnyBuildingResult = z.infer<typeof anyBuildingResultSchema>;

export const anyBuildingPreviewSchema = z.union([
  buildingPreviewSchema.meta(GRID),
  freeBuildingPreviewSchema.meta(FREE),
]);
export type AnyBuildingPreview = z.infer<typeof anyBuildingPreviewSchema>;
