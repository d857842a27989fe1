import { Findings, inModelUnits } from '@loadpath/contracts';
import { type MatModel, type MatPreview, matPreviewSchema } from '@loadpath/contracts/mat';
import { buildMat, type Mat, meshMat } from '../model/mat';
import { warnOfModel } from '../model/warnings';
import { Unsized } from '../sizing/unsized';
import { describeMat } from './plan';

const MOST_TRIANGLES = 30_000;

/** The mesh and the resolved plan, with every check of the input and no analysis. Footings to be sized are estimated. */
export function previewMat(model: MatModel): MatPreview {
  if (!model.footings?.length) return preview(model);
  const unsized = new Unsized(model);
  const footings = unsized.estimate();
  try {
    return preview(unsized.modelWith(footings));
  } catch (error) {
    throw unsized.blamed(error, footings);
  }
}

/** How much there is to solve, for a mat with no footings to be sized. It is quicker than a preview. */
export function sizeOfMat(model: MatModel): { nodes: number; combinations: number } {
  const { mesh, combinations } = meshMat(model, new Findings(model.units));
  return { nodes: mesh.nodes.length, combinations: combinations.length };
}

function preview(model: MatModel): MatPreview {
  const { units } = model;
  const findings = new Findings(units);
  const mat = buildMat(model, findings);
  warnOfModel(mat, findings);
  const { warnings } = findings.verdict();
  return inModelUnits(
    matPreviewSchema,
    {
      kind: 'mat',
      units,
      ...describeMat(mat),
      ...trianglesOf(mat),
      combinations: mat.combinations,
      warnings,
    },
    units,
  );
}

function trianglesOf({ mesh }: Mat): Pick<MatPreview, 'triangles'> {
  if (mesh.cornersPerCell !== 3 || mesh.cellCount > MOST_TRIANGLES) return {};
  return { triangles: { coordinates: [...mesh.coordinates], nodes: [...mesh.cornerNodes] } };
}
