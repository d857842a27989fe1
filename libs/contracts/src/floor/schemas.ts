import { floorModelSchema } from './model';
import { floorPreviewSchema } from './plan';
import { floorResultSchema } from './result';

export const schemas = { model: floorModelSchema, result: floorResultSchema, preview: floorPreviewSchema };
