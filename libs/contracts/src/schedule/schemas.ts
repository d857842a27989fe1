import { scheduleModelSchema } from './model';
import { scheduleResultSchema, schedulePreviewSchema } from './result';

export const schemas = {
  model: scheduleModelSchema,
  result: scheduleResultSchema,
  preview: schedulePreviewSchema,
};
