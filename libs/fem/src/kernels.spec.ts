import { inBlocks, plateWorkspace } from './kernels';

describe('a workspace', () => {
  it('keeps its views as its memory grows', () => {
    const workspace = plateWorkspace({});
    const address = workspace.putDoubles([1, 2, 3]);
    const early = workspace.doubles(address, 3);
    workspace.take(1e6);
    early[1] = 7;
    expect([...workspace.doubles(address, 3)]).toEqual([1, 7, 3]);
  });

  it('hands out lent room again, cleared, even after an error', async () => {
    const workspace = plateWorkspace({});
    let lent;
    const failing = workspace.lend(() => {
      lent = workspace.putDoubles([4, 5]);
      workspace.take(100);
      throw new Error('Stopped');
    });
    await expect(failing).rejects.toThrow('Stopped');
    expect(workspace.take(2)).toBe(lent);
    expect([...workspace.doubles(lent, 2)]).toEqual([0, 0]);
  });

  it.each([1, 2047, 2049, 5001])('sums the squares of the first %i numbers over its blocks', (count) => {
    const workspace = plateWorkspace({});
    const vector = workspace.putDoubles(Array.from({ length: count }, (_, at) => at + 1));
    const [others, sums] = [workspace.putIntegers([vector]), workspace.take(1)];
    inBlocks(count, (...range) => workspace.kernels.addDots(vector, others, sums, 1, ...range));
    expect(workspace.doubles(sums, 1)[0]).toBe((count * (count + 1) * (2 * count + 1)) / 6);
  });
});
