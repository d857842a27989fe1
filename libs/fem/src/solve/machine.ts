import { InputError } from '@loadpath/contracts';
import { formatNumber } from '@loadpath/units';
import { estimateMemory, GIGABYTE, largestGrid } from '../memory';
import { elementCount } from './plate';
import type { Loading, PlateSystem } from './problem';

// The web app bundles this library for its previews, so Node's modules are fetched only when a plate is solved.

/** `LOADPATH_THREADS`, or else the processor's cores. */
export function threadCount(): number {
  const setting = process.env.LOADPATH_THREADS?.trim();
  if (!setting) return process.getBuiltinModule('node:os').availableParallelism();
  if (/^[1-9]\d*$/.test(setting)) return Number(setting);
  throw InputError.at([], `LOADPATH_THREADS must be a whole number from 1 up, not "${setting}"`);
}

/** Refuses a problem that is within the stated limit but would exhaust this machine, or its container. */
export function checkMachineMemory(
  { grid, cells, oneWaySprings }: PlateSystem,
  { cases, combinations }: Loading,
  available = Math.min(
    process.getBuiltinModule('node:os').totalmem(),
    process.constrainedMemory() || Infinity,
  ),
): void {
  // A free mesh needs about as much as a square grid with as many nodes.
  const side = Math.sqrt(oneWaySprings.length);
  const size = {
    columns: grid?.xs.length ?? side,
    rows: grid?.ys.length ?? side,
    filled: elementCount(cells) / cells.length,
    cases: cases.length,
    combinations: combinations.length,
  };
  const needed = estimateMemory(size);
  if (needed <= available) return;
  const extent = (scale: number): string =>
    grid
      ? `${Math.floor(size.columns * scale)} × ${Math.floor(size.rows * scale)} lines`
      : `${Math.floor(oneWaySprings.length * scale ** 2)} nodes`;
  const gigabytes = (bytes: number): string => `${formatNumber(bytes / GIGABYTE, 3)} GB`;
  const excess = `would need about ${gigabytes(needed)}, and this machine has ${gigabytes(available)}`;
  throw InputError.at(
    [],
    `The mesh of ${extent(1)} ${excess}; ${extent(largestGrid(size, available))} would fit`,
    'too-large',
  );
}
