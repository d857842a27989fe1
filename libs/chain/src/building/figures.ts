/** The fields of either form's result that are worked in newtons and millimetres, and converted together. */
export const BUILDING_FIGURES = {
  geometry: true,
  totals: true,
  footings: true,
  balance: true,
  quantities: true,
  barSchedule: true,
  barLayouts: true,
  barNotes: true,
} as const;
