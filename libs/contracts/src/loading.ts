import { LOAD_TYPES } from '@loadpath/provisions';
import * as z from 'zod';
import { combinationsSchema, loadCaseSchema } from './model';

const MOST_LOAD_CASES = 1000;

export const loadNatureSchema = z.strictObject({
  type: z
    .enum(LOAD_TYPES)
    .optional()
    .describe('Inferred from a usual name, such as SDL or EQX, if left out.'),
  direction: z.enum(['x', 'y']).optional().describe('Of an earthquake case, for the 100/30 rule.'),
  permanent: z
    .boolean()
    .optional()
    .describe('A soil or fluid case that is always there, and so may relieve the other loads.'),
  occupancy: z
    .enum(['ordinary', 'storage'])
    .optional()
    .describe(
      'Of a live case. Storage, equipment areas and service rooms take higher companion factors under CSA, and a building does not reduce them.',
    ),
});

const loadCasesSchema = z
  .record(loadCaseSchema, loadNatureSchema)
  .refine(
    (cases) => Object.keys(cases).length <= MOST_LOAD_CASES,
    `must have at most ${MOST_LOAD_CASES} entries`,
  )
  .describe('The type of each load case. D, L, S, W, E and H need none.');

const seismicSchema = z
  .strictObject({
    SDS: z.number().min(0).max(3).optional().meta({
      title: 'SDS',
      description:
        'The design spectral acceleration at short periods, in g. The vertical effect is 0.2 SDS D.',
    }),
    rho: z.number().min(1).max(1.5).optional().meta({
      title: 'Redundancy ρ',
      description: 'Multiplies each earthquake case.',
    }),
    omega: z.number().min(1).max(5).optional().meta({
      title: 'Overstrength Ω0',
      description: 'Takes the place of ρ in ultimate combinations. Give it only for members that need it.',
    }),
    orthogonal: z.boolean().optional().meta({
      title: '100/30 rule',
      description: 'Adds 30 % of each earthquake case in the other direction, both ways.',
    }),
  })
  .describe("How earthquake cases enter the edition's default combinations.");

/** The fields of every model that say how its loads are combined. */
export const loadingFields = {
  loadCases: loadCasesSchema.optional(),
  seismic: seismicSchema.optional(),
  combinations: combinationsSchema.optional(),
};
