import { slabPreviewSchema } from './geometry';
import { slabModelSchema } from './model';
import { slabResultSchema } from './result';

export const schemas = { model: slabModelSchema, result: slabResultSchema, preview: slabPreviewSchema };
