import { angleOf, areSquare, bandAlong, partsOf } from '@loadpath/geometry';
import { group } from 'd3-array';
import type { Ledger } from '../csi/ledger';
import { mergedOutline } from '../csi/outlines';
import type { Wall } from './members';

/** One storey's walls, where a pier's name goes to the wall or the core that a table of its forces would mean. */
export function withPierNames(walls: readonly Wall[], ledger: Ledger): Wall[] {
  const piers = group(walls, ({ pier }) => pier);
  return walls.map((wall) => {
    const { pier } = wall;
    if (pier === undefined) return wall;
    const own = piers.get(pier) ?? [];
    if (own.length === 1) return { ...wall, name: pier };
    if (isOneSection(own)) return { ...wall, core: pier };
    ledger.change(
      "Piers whose walls are apart, skew or of several concretes are taken as separate walls. To add such a pier's forces, give its walls its name as their core",
      pier,
    );
    return wall;
  });
}

function isOneSection(walls: readonly Wall[]): boolean {
  const [first] = walls;
  return (
    walls.every(
      ({ line, material }) => material === first.material && areSquare(angleOf(line), angleOf(first.line)),
    ) && partsOf(mergedOutline(walls.map(({ line, thickness }) => bandAlong(line, thickness)))).length === 1
  );
}
