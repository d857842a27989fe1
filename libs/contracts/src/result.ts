import { CODES } from '@loadpath/provisions';
import { QUANTITIES, UNIT_SYSTEMS } from '@loadpath/units';
import * as z from 'zod';
import { loadNatureSchema } from './loading';

export const findingSchema = z.object({
  code: z.string().describe('Stable, in lower case with hyphens, such as punching-shear.'),
  message: z.string(),
  place: z.string().describe('Where, counted from 1, such as "support 2".'),
  clause: z.string().optional().describe('The clause, where the finding comes from the design code.'),
});
export type Finding = z.infer<typeof findingSchema>;

export const workingStepSchema = z.object({
  formula: z.string().describe('In symbols: vu = Vu / (b0 d).'),
  numbers: z
    .string()
    .describe('The right side with the numbers put in; empty where there is nothing to put in.'),
  result: z.string().describe('With its unit. A remark and a table have none.'),
  note: z.string().optional().describe('Where an input comes from, or why a formula applies.'),
  table: z
    .object({ columns: z.array(z.string()), rows: z.array(z.array(z.string())) })
    .optional()
    .describe('Such as the forces in bars. The formula is then its title.'),
});
export type WorkingStep = z.infer<typeof workingStepSchema>;

export const governingCheckSchema = z.object({
  code: z.string(),
  title: z.string(),
  place: z.string(),
  combination: z.string().optional(),
  quantity: z
    .enum(QUANTITIES)
    .optional()
    .describe('What demand and capacity measure; absent for pure numbers.'),
  demand: z.number(),
  capacity: z.number(),
  ratio: z.number().describe('Demand over capacity; above 1 when the check fails.'),
  clause: z.string().optional(),
  isSized: z
    .boolean()
    .optional()
    .describe('The steel was chosen for this demand, so the ratio is near 1 by design.'),
  working: z.array(workingStepSchema),
});
export type GoverningCheck = z.infer<typeof governingCheckSchema>;

export const verdictSchema = z.object({
  status: z.enum(['pass', 'fail']),
  governing: z.array(governingCheckSchema).describe('The worst instance of each check, highest ratio first.'),
  waived: z
    .array(governingCheckSchema)
    .optional()
    .describe(
      'The worst instance of each check that is above 1 where the code does not require it. It only warns.',
    ),
  failures: z.array(findingSchema).describe('Each check or rule that the design does not meet.'),
  warnings: z.array(findingSchema).describe('What needs attention, but does not decide the status.'),
  notChecked: z.array(findingSchema).describe('What the status does not cover.'),
});
export type Verdict = z.infer<typeof verdictSchema>;

const loadCaseUsedSchema = z.object({
  name: z.string(),
  ...loadNatureSchema.shape,
  type: loadNatureSchema.shape.type.describe(
    "Absent where only the model's own combinations explain the case.",
  ),
  inferred: z.boolean().describe('Whether the type was inferred from the name.'),
});
export type LoadCaseUsed = z.infer<typeof loadCaseUsedSchema>;

/** The fields that follow `kind` in every result. */
export const resultHeader = {
  name: z.string(),
  units: z.enum(UNIT_SYSTEMS),
  code: z.enum(CODES),
  ...verdictSchema.shape,
  loadCases: z.array(loadCaseUsedSchema).optional().describe('The cases that have loads.'),
};

/** A combination as it was used, whether given or taken from the edition. */
export const combinationUsedSchema = z.object({
  name: z.string(),
  type: z.enum(['service', 'ultimate']),
  factors: z.record(z.string(), z.number()),
});
