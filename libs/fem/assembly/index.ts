// Each kernel takes a range of cells or values: the engine optimises a function between its calls, never during one.
export * from '../../wasm/assembly/heap';
export { release } from './cracking';
export { raiseToPrincipal, writeCornerMoments } from './fields';
export { addDots, combine, greatestDeflection } from './vectors';
