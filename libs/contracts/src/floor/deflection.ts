import * as z from 'zod';
import { pointSchema } from '../mat/places';
import { quantity } from '../quantity';

const size = quantity('size');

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
