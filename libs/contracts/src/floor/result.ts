import * as z from 'zod';
import { assessmentSchema } from '../bars';
import { detailingFields } from '../detailing';
import { resultHeader } from '../result';
import {
  floorCombinationSchema,
  floorCutSchema,
  floorPatternsSchema,
  floorReactionsSchema,
} from './analysis';
import { floorBeamDesignSchema } from './beams';
import { floorConnectionSchema } from './connections';
import { floorDeflectionSchema } from './deflection';
import { floorDescriptionFields } from './plan';
import { floorStripFields } from './strips';

export const floorResultSchema = z.object({
  kind: z.literal('floor'),
  ...resultHeader,
  arraysVersion: z.int().describe("Of the arrays that the floor's fields are read from."),
  ...floorDescriptionFields,
  patterns: floorPatternsSchema,
  combinations: z.array(floorCombinationSchema).describe('Service, then ultimate.'),
  reactions: floorReactionsSchema.optional(),
  cuts: z
    .array(floorCutSchema)
    .describe(
      'The moment and shear across each cut, from nodal forces. Across the whole floor they are those of statics.',
    ),
  ...floorStripFields,
  beams: z.array(floorBeamDesignSchema),
  connections: z
    .array(floorConnectionSchema)
    .describe('Each place that can punch, with its perimeter, its governing case and its reinforcement.'),
  deflection: floorDeflectionSchema,
  assessment: assessmentSchema.optional(),
  ...detailingFields,
});
export type FloorResult = z.infer<typeof floorResultSchema>;
