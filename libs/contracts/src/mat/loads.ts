import * as z from 'zod';
import { loadCaseSchema, nameSchema } from '../model';
import { positive, quantity } from '../quantity';
import { areaFields, lineSchema, pointSchema } from './places';

const matPointLoadSchema = z
  .strictObject({
    case: loadCaseSchema,
    at: pointSchema.optional(),
    column: nameSchema.optional().describe("A column's name, in place of `at`."),
    Pz: quantity('force').optional().describe('Upward is positive, so gravity is negative.'),
    Mx: quantity('moment').optional().describe('About X, by the right-hand rule.'),
    My: quantity('moment').optional().describe('About Y, by the right-hand rule.'),
    Px: quantity('force')
      .optional()
      .describe(
        "Along X, at the mat's top face. Its moment over the thickness is added to My. A floor refuses it.",
      ),
    Py: quantity('force')
      .optional()
      .describe(
        "Along Y, at the mat's top face. Its moment over the thickness is taken from Mx. A floor refuses it.",
      ),
  })
  .meta({ title: 'Point load' });

const { case: loadCase, at, column, ...forces } = matPointLoadSchema.shape;
const pointOrWallLoadSchema = z
  .strictObject({
    case: loadCase,
    at,
    column,
    wall: nameSchema
      .optional()
      .describe('A wall or a core, in place of `at`. The load acts at its centroid.'),
    ...forces,
  })
  .meta({ title: 'Point load' });
export type MatPointLoad = z.infer<typeof pointOrWallLoadSchema>;

const matLineLoadSchema = z
  .strictObject({
    case: loadCaseSchema,
    line: lineSchema,
    wz: quantity('lineLoad').describe('Upward is positive.'),
    wzEnd: quantity('lineLoad').optional().describe('At the second end, where the load varies linearly.'),
    width: positive('size', ['3 in', '20 ft'])
      .optional()
      .describe('Of the wall that brings the load; shear and punching are checked from its faces.'),
  })
  .meta({ title: 'Line load' });

const matAreaLoadSchema = z
  .strictObject({
    case: loadCaseSchema,
    ...areaFields,
    wz: quantity('surfaceLoad').describe('Upward is positive.'),
  })
  .meta({ title: 'Area load' });

export const matLoadSchema = z.union([matPointLoadSchema, matLineLoadSchema, matAreaLoadSchema]);
/** On a mat, a point load may name a wall. */
export const foundationLoadSchema = z.union([pointOrWallLoadSchema, matLineLoadSchema, matAreaLoadSchema]);
export type MatLoad = z.infer<typeof foundationLoadSchema>;
