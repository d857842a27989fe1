import { matModelSchema } from './model';
import { matPreviewSchema } from './plan';
import { matResultSchema } from './result';

export const schemas = { model: matModelSchema, result: matResultSchema, preview: matPreviewSchema };
