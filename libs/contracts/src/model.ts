import { CODES, MOST_COMBINATIONS, STANDARD_LOAD_CASES } from '@loadpath/provisions';
import { UNIT_SYSTEMS } from '@loadpath/units';
import * as z from 'zod';
import { positive } from './quantity';

/** The kinds with an engine of their own. */
export const ENGINE_KINDS = ['column', 'slab', 'mat', 'floor'] as const;
export type EngineKind = (typeof ENGINE_KINDS)[number];

/** The kinds with a service of their own. A building has no engine: it is a chain of the others. */
export const SERVICE_KINDS = [...ENGINE_KINDS, 'building'] as const;
export type ServiceKind = (typeof SERVICE_KINDS)[number];

/** A schedule is many columns, and the column service hosts it. */
export const KINDS = [...SERVICE_KINDS, 'schedule'] as const;
export type Kind = (typeof KINDS)[number];

export const nameSchema = z.string().min(1).max(200);

export const loadCaseSchema = nameSchema.meta({
  description:
    'A load case. D, L, S, W, E and H mean dead, live, snow, wind, earthquake and soil; loadCases types the others.',
  examples: [...STANDARD_LOAD_CASES],
});

/** The fields that follow `kind` in every model. */
export const modelHeader = {
  format: z.literal(1).optional().describe('The version of the model format.'),
  name: nameSchema.default('Untitled').describe('Heads the result and its reports.'),
  units: z.enum(UNIT_SYSTEMS).describe('The unit system of bare numbers and of the result.'),
  code: z.enum(CODES).describe('The design code and its edition.'),
  project: z.string().max(200).optional().describe('Printed in the title block.'),
  engineer: z.string().max(200).optional().describe('Printed in the title block.'),
};

export const concreteSchema = z.strictObject({
  fc: positive('strength', ['1 ksi', '22 ksi']).describe('Specified compressive strength.'),
  density: positive('density', ['70 pcf', '320 pcf'])
    .optional()
    .describe('150 pcf or 2400 kg/m³ if left out. Lightweight concrete is recognised by it.'),
  Ec: positive('strength', ['500 ksi', '15000 ksi']).optional().describe("Modulus; the code's if left out."),
  lambda: z.number().min(0.5).max(1).optional().describe('Lightweight factor; from the density if left out.'),
  precast: z.boolean().optional().describe('Made in a certified plant, which raises φc under CSA.'),
});
export type ConcreteSpec = z.infer<typeof concreteSchema>;

export const steelSchema = z.strictObject({
  fy: positive('strength', ['25 ksi', '130 ksi']).describe('Specified yield strength.'),
  Es: positive('strength', ['20000 ksi', '35000 ksi'])
    .optional()
    .describe('Modulus; 29,000 ksi or 200,000 MPa if left out.'),
});

export const barSizeSchema = z.string().min(1).max(20).describe("A bar's name, such as '#8' or 25M.");

const combinationSetSchema = z
  .record(nameSchema, z.record(loadCaseSchema, z.number().min(-100).max(100)))
  .refine(
    (set) => Object.keys(set).length <= MOST_COMBINATIONS,
    `must have at most ${MOST_COMBINATIONS} entries`,
  );

export const combinationsSchema = z
  .strictObject({
    service: combinationSetSchema.optional().describe('Each combination by its name, as {CASE: factor}.'),
    ultimate: combinationSetSchema.optional().describe('Each combination by its name, as {CASE: factor}.'),
  })
  .describe("The factor of each load case in each combination. A set left out takes the edition's defaults.");
export type CombinationsSpec = z.infer<typeof combinationsSchema>;
