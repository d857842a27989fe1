/** Each release's fixture, and the kinds of model that it holds. */
export const KINDS_BY_RELEASE = {
  'release-0.1.0': ['column', 'slab', 'mat', 'building'],
  'release-0.2.0': ['column', 'slab', 'mat', 'floor', 'building', 'schedule'],
};
