import { InputError } from '@loadpath/contracts';
import { labelKey } from '@loadpath/contracts/schedule';
import { areSquare, offSquare, propertiesOf } from '@loadpath/geometry';
import { groups } from 'd3-array';
import { type Pier, type Storey, type Wall, wallFootprint } from './members';

export function piersOf(storey: Storey): Pier[] {
  return groups(storey.walls, ({ name, core = name }) => labelKey(core)).map(([, walls]) => {
    const [first] = walls;
    const { name, core, at, angle, place, path } = first;
    const own = { kind: 'pier' as const, storey, walls, path, actions: new Map() };
    checkCore(walls);
    if (core === undefined) return { ...own, name, at, angle, place };
    return {
      ...own,
      name: core,
      at: propertiesOf(walls.map(wallFootprint)).centroid,
      angle: offSquare(angle),
      place: `core ${core}, storey ${storey.number}`,
    };
  });
}

function checkCore([first, ...others]: readonly Wall[]): void {
  for (const wall of others) {
    const loose = [first, wall].find(({ core }) => core === undefined);
    if (loose)
      throw InputError.at([...loose.path, 'name'], `is also the name of a core that ${loose.name} is not in`);
    const both = `walls ${first.name} and ${wall.name} are both in core ${first.core}`;
    if (!areSquare(wall.angle, first.angle))
      throw InputError.at(
        [...wall.path, 'core'],
        `${both}, but are neither parallel nor square. Leave one out of it`,
      );
    const keys = Object.keys({ ...first.spec, ...wall.spec }) as (keyof Wall['spec'])[];
    const odd = keys.find((key) => JSON.stringify(first.spec[key]) !== JSON.stringify(wall.spec[key]));
    if (odd) throw InputError.at(wall.path, `${both}, but differ in ${odd} in storey ${wall.storey.number}`);
  }
}
