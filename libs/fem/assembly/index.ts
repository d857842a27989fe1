// Long work is done in ranges of cells or values: the engine optimises a function between its calls, never during one.
export { allocate, free } from '@loadpath/wasm/assembly/heap';
export { raiseToPrincipal, release } from './cracking';
export * from './readings';
export { addDots, combine, greatestDeflection } from './vectors';
