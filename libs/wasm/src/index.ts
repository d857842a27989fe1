export { type Address, compiler, Workspace } from './workspace';
