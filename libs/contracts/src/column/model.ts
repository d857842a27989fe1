import * as z from 'zod';
import { detailingOptionsSchema } from '../detailing';
import { loadingFields } from '../loading';
import { concreteSchema, modelHeader, steelSchema } from '../model';
import { positive } from '../quantity';
import { diagramRequestSchema } from './diagrams';
import { columnLoadsSchema } from './loads';
import { columnReinforcementSchema } from './reinforcement';
import { columnSectionSchema, sectionTransformSchema } from './section';
import { slendernessSchema } from './slenderness';
import { wallSchema } from './wall';

const columnConcreteSchema = concreteSchema.extend({
  blockStress: positive('strength', ['0.5 ksi', '22 ksi'])
    .optional()
    .describe("The stress of the rectangular block; the code's if left out."),
  beta1: z.number().min(0.3).max(1).optional().meta({ title: 'β1', description: "The code's if left out." }),
  strainLimit: z
    .number()
    .min(0.001)
    .max(0.02)
    .optional()
    .describe("Crushing strain; the code's if left out."),
});

const columnSteelSchema = steelSchema.extend({
  yieldStrain: z
    .number()
    .min(0.0005)
    .max(0.0049)
    .optional()
    .describe('The strain up to which a section is compression-controlled; fy / Es if left out.'),
});

const confinementTypeSchema = z.enum(['tied', 'spiral']);
const factor = z.number().min(0.1).max(1).optional();

const ownFactorsSchema = z.strictObject({
  type: confinementTypeSchema.default('tied').describe('Supplies each factor that is left out.'),
  axialCap: factor.describe('The greatest axial load, as a fraction of the squash load.'),
  phiTension: factor.describe('ACI: φ of a tension-controlled section.'),
  phiCompression: factor.describe('ACI: φ of a compression-controlled section.'),
  phiConcrete: factor.describe('CSA: φc.'),
  phiSteel: factor.describe('CSA: φs.'),
  leastDimension: positive('size', ['3 in', '400 ft'])
    .optional()
    .describe('The least thickness of a polygon, for the axial cap of CSA A23.3-14 and later.'),
});
export type OwnFactors = z.infer<typeof ownFactorsSchema>;

export const confinementSchema = z
  .union([confinementTypeSchema, ownFactorsSchema])
  .describe('Tied, spiral, or factors of your own.');

const columnTypeSchema = z
  .enum(['structural', 'architectural', 'user-defined'])
  .describe(
    'Structural needs 1 % steel; architectural is weakened below 1 %; user-defined is taken as it is.',
  );

export const designCriteriaSchema = z.strictObject({
  minimize: z
    .enum(['count', 'area'])
    .optional()
    .describe(
      'In the smallest section: the fewest bars, or the least steel. If left out, the fewest bars, but in the pattern wall the least steel.',
    ),
  minSteelRatio: z
    .number()
    .min(0.001)
    .max(0.2)
    .optional()
    .describe("As / Ag; the column type's if left out."),
  maxSteelRatio: z
    .number()
    .min(0.001)
    .max(0.2)
    .optional()
    .describe("As / Ag; the column type's if left out."),
  minClearSpacing: positive('size', ['0.25 in', '24 in'])
    .optional()
    .describe(
      "Between bars, in place of the code's fixed length; a smaller one needs columnType: user-defined. The multiple of the diameter still applies.",
    ),
  maxRatio: z
    .number()
    .min(0.1)
    .max(1)
    .optional()
    .describe('The greatest demand over capacity that a design may have; 1 if left out.'),
});
export type DesignCriteria = z.infer<typeof designCriteriaSchema>;

const columnDetailingSchema = detailingOptionsSchema
  .extend({
    height: positive('distance', ['1 ft', '300 ft'])
      .optional()
      .describe(
        'From floor to floor. If left out, the length for slenderness, or else the whole height of a wall. A column with neither has no bar schedule.',
      ),
    continues: z
      .boolean()
      .optional()
      .describe('False at a roof, where the bars are hooked and not lapped; true if left out.'),
  })
  .describe('How the bars are cut.');

export const columnModelSchema = z.strictObject({
  kind: z.literal('column'),
  ...modelHeader,
  concrete: columnConcreteSchema,
  steel: columnSteelSchema,
  section: columnSectionSchema.describe('The outline of the concrete.'),
  reinforcement: columnReinforcementSchema.describe('The bars and the ties.'),
  wall: wallSchema.optional(),
  transform: sectionTransformSchema.optional(),
  axis: z
    .enum(['x', 'y', 'biaxial'])
    .default('biaxial')
    .describe('With x or y, the neutral axis is held parallel to that axis.'),
  columnType: columnTypeSchema.default('structural'),
  confinement: confinementSchema.default('tied'),
  ratioMethod: z
    .enum(['moment', 'radial'])
    .optional()
    .describe(
      'Which ratio decides: the greater of those for moment and for axial load (if left out), or that along the ray from the origin.',
    ),
  design: designCriteriaSchema.optional().describe('The limits of a design.'),
  slenderness: slendernessSchema.optional().describe('Magnifies the moments of a slender column.'),
  loads: columnLoadsSchema.optional().describe('The three lists may be used together.'),
  detailing: columnDetailingSchema.optional(),
  ...loadingFields,
  diagrams: diagramRequestSchema.optional(),
});
export type ColumnModel = z.output<typeof columnModelSchema>;
export type ColumnInput = z.input<typeof columnModelSchema>;
