import { UNIT_SYSTEMS } from '@loadpath/units';
import * as z from 'zod';
import { columnModelSchema, columnResultSchema } from '../column';
import { detailingFields } from '../detailing';
import { quantity } from '../quantity';
import { governingCheckSchema, resultHeader, verdictSchema } from '../result';
import { storeySchema } from './model';

const { status } = verdictSchema.shape;
const column = columnResultSchema.shape;

const placedMember = {
  name: z.string(),
  storey: z.string().describe('Empty where the table names none.'),
  type: z.string().optional().describe('Absent where it has none.'),
  fc: quantity('strength').optional(),
  length: quantity('distance')
    .optional()
    .describe('The longer of its unsupported lengths, where one is known.'),
};

const scheduledMemberSchema = z.object({
  ...placedMember,
  status: status.describe('A member that lacks its type, its forces or its length fails.'),
  ratio: column.ratio.describe(
    'For axial load and bending, as when run alone. Absent where it was not checked.',
  ),
  governing: governingCheckSchema
    .omit({ working: true })
    .optional()
    .describe('Its check with the highest ratio, which may be one of shear.'),
  failures: z.array(z.string()).describe('The code of each check that it fails.'),
  ties: column.ties.optional(),
});
export type ScheduledMember = z.infer<typeof scheduledMemberSchema>;

const scheduledTypeSchema = z.object({
  name: z.string().describe("The model's name for it, with a number after it where mostTypes has split it."),
  from: z.string().describe("The model's type."),
  designed: z.boolean().describe('Whether it was chosen from ranges.'),
  chosen: columnModelSchema
    .pick({ section: true, reinforcement: true, wall: true })
    .describe(
      "As a column model would give them. Only the spacing of a wall's horizontal bars is left to each member.",
    ),
  section: column.section,
  reinforcement: column.reinforcement,
  count: z.int().describe('Of its members that were checked.'),
  status,
  ratio: z.number().describe('The highest of any check of any of them.'),
});
export type ScheduledType = z.infer<typeof scheduledTypeSchema>;

const storeysSchema = z.array(storeySchema.extend({ name: z.string() })).describe('From the ground up.');

export const scheduleResultSchema = z.object({
  kind: z.literal('schedule'),
  ...resultHeader,
  storeys: storeysSchema,
  types: z
    .array(scheduledTypeSchema)
    .describe('Each section with its bars, and as chosen in the form of a model.'),
  members: z.array(scheduledMemberSchema).describe('By name, and each from the ground up.'),
  ...detailingFields,
  quantities: column.quantities.describe('Of the members whose height is known.'),
});
export type ScheduleResult = z.infer<typeof scheduleResultSchema>;

export const schedulePreviewSchema = z.object({
  kind: z.literal('schedule'),
  units: z.enum(UNIT_SYSTEMS),
  storeys: storeysSchema,
  members: z.array(z.object(placedMember)),
});
export type SchedulePreview = z.infer<typeof schedulePreviewSchema>;
