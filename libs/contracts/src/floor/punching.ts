import * as z from 'zod';
import { punchingOptionsSchema } from '../slab-options';

export const floorPunchingOptionsSchema = punchingOptionsSchema.extend({
  drift: z.number().positive().max(0.1).optional().describe('The design storey drift ratio, such as 0.015.'),
});
