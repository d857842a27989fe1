import * as z from 'zod';
import { barSizeSchema } from '../model';
import { nonNegative } from '../quantity';

export const floorPunchingOptionsSchema = z.strictObject({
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
  drift: z.number().positive().max(0.1).optional().describe('The design storey drift ratio, such as 0.015.'),
});
