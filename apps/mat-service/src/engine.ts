import { type MatModel, matModelSchema } from '@loadpath/contracts/mat';
import { analyseMat, previewMat, sizeOfMat } from '@loadpath/mat';
import { engineHandler } from '@loadpath/messaging/engine';

/** Nodes times combinations, with the factorisation counted as ten of them. */
const MOST_WORK_OF_A_SMALL_MAT = 100_000;

function isLarge(model: MatModel): boolean {
  if (model.footings?.length) return true;
  const { nodes, combinations } = sizeOfMat(model);
  return nodes * (combinations + 10) > MOST_WORK_OF_A_SMALL_MAT;
}

export default engineHandler({
  kind: 'mat',
  schema: matModelSchema,
  analyse: analyseMat,
  preview: previewMat,
  isLarge,
});
