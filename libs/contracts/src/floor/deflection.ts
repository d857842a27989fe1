import * as z from 'zod';
import { pointSchema } from '../mat/places';
import { quantity } from '../quantity';

const spanRatio = z.number().min(50).max(5000);
const size = quantity('size');

export const floorDeflectionOptionsSchema = z.strictObject({
  sustainedLive: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe('The sustained fraction of live load; 0 if left out.'),
  months: z.number().min(3).max(1200).optional().describe('How long the load is sustained; 60 if left out.'),
  liveLimit: spanRatio.optional().describe('Span over the live-load deflection allowed; 360 if left out.'),
  longTermLimit: spanRatio
    .optional()
    .describe(
      'Span over the creep, shrinkage and live deflection allowed; 240 if left out. Give 480 for brittle finishes.',
    ),
});

const pointDeflectionSchema = z.object({
  at: pointSchema,
  dead: size.describe('Immediate, on the stiffness that the total load leaves.'),
  live: size.describe('With the live load on the whole floor.'),
  total: size.describe('Dead plus live, immediate.'),
  longTerm: size.describe('Creep and shrinkage under the sustained load, plus `live`.'),
  patternLive: size.describe('The greatest from the live load on the whole floor or on alternate bays.'),
  patternLongTerm: size.describe('Likewise.'),
});
export type FloorPointDeflection = z.infer<typeof pointDeflectionSchema>;

const limitSchema = z.object({
  at: pointSchema,
  deflection: size.describe('Relative to the supports.'),
  limit: size,
  loading: z.string().describe('The cases and the pattern that give it.'),
});

const deflectionCheckSchema = z.object({
  name: z.string(),
  kind: z.enum(['span', 'cantilever', 'bay']),
  from: pointSchema.describe('The support that the length is measured from.'),
  to: pointSchema.describe("The other support, or a cantilever's tip."),
  length: quantity('distance'),
  longTermFactor: z.number().describe('With the credit for compression steel.'),
  live: limitSchema,
  longTerm: limitSchema,
  ratio: z.number().describe('The greater of the two.'),
});
export type FloorDeflectionCheck = z.infer<typeof deflectionCheckSchema>;

export const floorDeflectionSchema = z
  .object({
    settled: z.boolean().describe('Whether the moments settled. The floor fails if they did not.'),
    iterations: z.int(),
    crackedShare: z.number().describe('Of the plan area, under the total load.'),
    peak: pointDeflectionSchema.describe('Where `patternLongTerm` is greatest.'),
    probes: z.array(z.object({ name: z.string(), ...pointDeflectionSchema.shape })),
    checks: z.array(deflectionCheckSchema),
  })
  .describe('On cracked sections. Downward is positive.');
export type FloorDeflection = z.infer<typeof floorDeflectionSchema>;
