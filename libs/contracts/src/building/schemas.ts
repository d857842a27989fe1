import { anyBuildingModelSchema } from './free-model';
import { anyBuildingResultSchema, anyBuildingPreviewSchema } from './free-result';

export const schemas = {
  model: anyBuildingModelSchema,
  result: anyBuildingResultSchema,
  preview: anyBuildingPreviewSchema,
};
