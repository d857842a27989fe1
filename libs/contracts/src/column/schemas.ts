import { columnModelSchema } from './model';
import { columnPreviewSchema } from './preview';
import { columnResultSchema } from './result';

export const schemas = { model: columnModelSchema, result: columnResultSchema, preview: columnPreviewSchema };
