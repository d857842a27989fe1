import * as z from 'zod';
import { barSizeSchema } from './model';
import { nonNegative } from './quantity';

// The options that a frame and a floor have in common.

export const punchingOptionsSchema = z.strictObject({
  openWithin: nonNegative('size')
    .optional()
    .describe(
      "Try perimeters open toward an edge this near the column's face; if left out, 10 thicknesses, or 4 under ACI 318-19.",
    ),
  reinforcement: z
    .enum(['none', 'studs', 'stirrups'])
    .optional()
    .describe('What may be added where the concrete alone fails; none if left out.'),
  bar: barSizeSchema
    .optional()
    .describe('The size of a stud or of a leg of a stirrup; about #3 if left out.'),
});

const spanRatio = z.number().min(50).max(5000);

export const deflectionOptionsSchema = z.strictObject({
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
