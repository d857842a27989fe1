/** Bars that a model gives: their sizes, their strength along a member, and the verdict on them. */
export * from './sizes';
export * from './reserve';
export { assess } from './verdict';
export * from './flexure';
export * from './runs';
export * from './stirrups';
