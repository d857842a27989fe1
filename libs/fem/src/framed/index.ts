/** A plate of triangles with beams, rigid bodies and springs that act both ways. Its response is linear. */
export { type BeamForces, type BeamSection, rectangleTorsion } from './beam';
export { PIECE_HEAD } from './cut-line';
export { Cut, type CutForces } from './cuts';
export { PlateSolver } from './solver';
export { displacementIn, Responses } from './responses';
export { FORCES, forcesFrom } from './solved-plate';
export type { FramedPlate, Spring } from './structure';
export { turningSpring } from './structure';
