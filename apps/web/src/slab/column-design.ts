import type { ColumnModel, PatternReinforcement } from '@loadpath/contracts/column';
import type { UnitSystem } from '@loadpath/units';
import { api } from '../api/connection';
import type { SolvedOf } from '../workspace/hooks';

export type Position = 'above' | 'below';

const ranges = { pattern: 'all-sides-equal', count: { min: 4, max: 24 }, coverTo: 'ties' } as const;

/** Where the slab does not design its columns, these are tried. They stand in the opened column, to be changed. */
const USUAL_BARS: Record<UnitSystem, PatternReinforcement> = {
  us: { ...ranges, size: { min: '#6', max: '#11' }, cover: 1.5 },
  si: { ...ranges, size: { min: '20M', max: '35M' }, cover: 40 },
};

/** The model of one column with the slab's loads on it. Its name says what it lacks. */
export async function columnAt(
  { model: slab, result }: SolvedOf<'slab'>,
  support: number,
  position: Position,
): Promise<ColumnModel> {
  const columnDesign = { reinforcement: USUAL_BARS[slab.units] };
  const designed = slab.columnDesign ? result : await api().analyse({ ...slab, columnDesign });
  const column =
    designed.kind === 'slab' &&
    designed.columns.find((other) => other.support === support && other.position === position);
  if (!column) throw new Error(`Support ${support + 1} has no column ${position} it to design.`);
  const gaps = [
    ...(slab.columnDesign ? [] : ['no load from the floors above']),
    ...(designed.warnings.some(({ code }) => code === 'sway-not-magnified') ? ['sway is left out'] : []),
  ];
  const { model } = column;
  return gaps.length > 0 ? { ...model, name: `${model.name.slice(0, 140)} (${gaps.join('; ')})` } : model;
}
