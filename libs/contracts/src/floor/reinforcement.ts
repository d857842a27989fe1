import { BAR_SET_NAMES } from '@loadpath/provisions';
import * as z from 'zod';
import { barSizeSchema } from '../model';
import { positive } from '../quantity';

const barDistance = positive('size', ['0.4 in', '40 in']);
const spacing = positive('size', ['0.5 in', '60 in']);

const faceSchema = z.strictObject({
  x: barDistance.optional().describe('From the face to the centres of the bars that run along x.'),
  y: barDistance.optional().describe('From the face to the centres of the bars that run along y.'),
});

export const floorReinforcementSchema = z.strictObject({
  barSet: z.enum(BAR_SET_NAMES).optional().describe('Told from the names of the bars if left out.'),
  top: faceSchema.optional(),
  bottom: faceSchema.optional(),
  minBar: barSizeSchema.optional().describe('The smallest bar for the slab; about #4 if left out.'),
  maxBar: barSizeSchema.optional().describe('The largest bar for the slab; about #11 if left out.'),
  minSpacing: spacing
    .optional()
    .describe(
      'Preferred least spacing of slab bars, below which larger bars are tried; 6 in or 150 mm if left out.',
    ),
  maxSpacing: spacing.optional().describe("Greatest spacing of slab bars, where less than the code's."),
  beamMinBar: barSizeSchema.optional().describe('The smallest bar for beams; about #5 if left out.'),
  beamMaxBar: barSizeSchema.optional().describe('The largest bar for beams; about #11 if left out.'),
  beamCover: spacing.optional().describe('Clear, to the stirrups; 1.5 in or 40 mm if left out.'),
  stirrup: barSizeSchema.optional().describe("The size of the beams' stirrups; about #3 if left out."),
  addToProvided: z
    .boolean()
    .optional()
    .describe('Adds bars where those given fall short. Otherwise a layer with given bars is only checked.'),
  epoxy: z.boolean().optional().describe('Coated bars need longer development lengths.'),
});
