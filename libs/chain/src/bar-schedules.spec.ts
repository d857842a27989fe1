import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { codesOf, FREE_PANEL, near, ONE_PANEL, referenceCase, run } from './testing/run';

const HEADER = { units: 'us', code: 'ACI 318-14', concrete: { fc: 4 }, steel: { fy: 60 } };
const COLUMN = {
  kind: 'column',
  ...HEADER,
  section: { shape: 'rectangle', width: 24, depth: 24 },
  reinforcement: { pattern: 'all-sides-equal', count: 8, size: '#8', cover: 1.5 },
};
const example = (name: string) => parse(readFileSync(`examples/${name}.yaml`, 'utf8'));

/** Runs a model, and holds its schedule to its quantities and its placed bars. */
async function scheduled(model) {
  const result = await run(model);
  const { barSchedule, barLayouts, quantities } = result;
  expect(barSchedule.reduce((sum, { weight }) => sum + weight, 0)).toEqual(near(quantities.steel));
  const placed = {};
  for (const { repeat, sets } of barLayouts)
    for (const { mark, count } of sets) placed[mark] = (placed[mark] ?? 0) + repeat * count;
  expect(barSchedule.map(({ mark, count }) => [mark, count]).sort()).toEqual(Object.entries(placed).sort());
  const shapes = barSchedule.map(({ size, shape, legs }) => `${size} ${shape} ${legs}`);
  expect(new Set(shapes).size).toBe(shapes.length);
  return result;
}

const listing = ({ barSchedule }) =>
  barSchedule.map(({ count, size, shape, length }) => `${count} ${size} ${shape} ${Math.round(12 * length)}`);
const setsOf = ({ barLayouts }, layer: string) =>
  barLayouts.flatMap(({ sets }) => sets).filter((set) => set.layer === layer);

it("schedules a column's storey as by hand", async () => {
  const result = await scheduled({ ...COLUMN, detailing: { height: 12 } });
  // ld = 0.075 × 60000 / √4000 / 2.375 = 30.0 in, so a lap is 39 in, and 144 + 39 rounds to 186.
  // Ties at 16 in are 21 in square, and the middle bars, 8.6 in clear of the corners, need crossties.
  expect(listing(result)).toEqual(['18 #3 crosstie 30', '9 #3 tie 91', '8 #8 straight 186']);
  expect(result.quantities.steel).toEqual(near(((18 * 30 + 9 * 91) * 0.376 + 8 * 186 * 2.67) / 12));
});

it('asks for the height of a column that has none', async () => {
  const { barSchedule, barNotes } = await run(COLUMN);
  expect([barSchedule, barNotes]).toEqual([undefined, [expect.stringContaining('detailing.height')]]);
});

it('schedules a wall over its height', async () => {
  const result = await scheduled({
    ...COLUMN,
    section: { shape: 'rectangle', width: 120, depth: 12 },
    reinforcement: { pattern: 'wall', vertical: { size: '#5', spacing: 12 }, cover: 1 },
    wall: { height: 10, horizontal: { size: '#4', spacing: 12 } },
  });
  // Two curtains of 11 bars, and of 10 bars that are 118 in overall: 114 + 2 (π/2 × 1.75 + 6) = 131.5.
  expect(listing(result)).toEqual(['20 #4 U 132', '22 #5 L 127']);
});

it('laps the bottom bars of a frame over every interior support', async () => {
  const result = await scheduled(referenceCase('slab-flat-slab'));
  const inColumnStrip = setsOf(result, 'bottom').filter(({ bar: [[, y]] }) => Math.abs(y) < 3);
  for (const { x } of result.geometry.supports.slice(1, -1)) {
    const [left, right] = inColumnStrip.filter(({ bar: [[from], [to]] }) => from < x && x < to);
    // A #4 with its centre 1 in from the face: 1.3 × 0.075 × 60000 / √4000 × 0.8 / 2 × 0.5 = 18.5 in.
    expect(12 * (left.bar[1][0] - right.bar[0][0])).toBeGreaterThan(18.5);
  }
});

it('schedules a floor with its beams, within the stock length', async () => {
  const corners = [
    [0, 0],
    [18, 0],
    [18, 12],
    [0, 12],
  ];
  const result = await scheduled({
    kind: 'floor',
    ...HEADER,
    mesh: { size: 4 },
    patterns: false,
    detailing: { stockLength: 15 },
    regions: [{ rect: [-1, -1, 19, 13], thickness: 8, dead: 20, live: 50 }],
    columns: corners.map((at) => ({
      at,
      section: { shape: 'rectangle', width: 18, depth: 18 },
      below: { height: 10 },
    })),
    beams: [{ line: [0, 0, 18, 0], width: 14, depth: 22 }],
  });
  expect(result.barLayouts.map(({ member }) => member)).toEqual(['slab', 'beam']);
  expect(Math.max(...result.barSchedule.map(({ length }) => length))).toBeLessThanOrEqual(15);
  const { steel, topSteel, bottomSteel, beamSteel } = result.quantities;
  expect(topSteel + bottomSteel + beamSteel).toEqual(near(steel));
});

it('trims the opening of a mat, and gives its column the least dowels', async () => {
  const result = await scheduled({
    kind: 'mat',
    ...HEADER,
    mesh: { size: 3 },
    regions: [
      { rect: [0, 0, 24, 24], thickness: 30, soil: { ks: 100 } },
      { rect: [6, 6, 9, 9], opening: true },
    ],
    columns: [{ name: 'C1', at: [12, 12], section: COLUMN.section }],
    loads: [{ case: 'D', column: 'C1', Pz: -300 }],
  });
  const trimmers = setsOf(result, 'bottom').filter(({ purpose }) => purpose === 'trimming');
  expect(trimmers.map(({ direction }) => direction)).toEqual(['x', 'x', 'y', 'y']);
  // 0.005 × 24² = 2.88 in².
  const [{ mark, count }] = setsOf(result, 'dowel');
  expect([count, result.barSchedule.find((bar) => bar.mark === mark).size]).toEqual([4, '#8']);
  expect(result.quantities.steel).toBeGreaterThan(result.quantities.requiredSteel);
});

it('gives a building one schedule, with dowels that match its columns', async () => {
  const [floor] = ONE_PANEL.floors;
  const result = await scheduled({
    ...ONE_PANEL,
    detailing: { stockLength: 20 },
    floors: [floor, { ...floor, columns: { section: { shape: 'rectangle', width: 16, depth: 16 } } }],
    foundation: { thickness: 20, overhang: 3, soil: { ks: 100, allowable: 4 }, mesh: { size: 4 } },
  });
  const dowels = (member: string) =>
    result.barLayouts
      .filter((layout) => layout.member === member)
      .flatMap(({ sets, repeat }) =>
        sets.filter(({ layer }) => layer === 'dowel').map(({ count }) => count * repeat),
      );
  expect([dowels('foundation'), dowels('column')]).toEqual([[8, 8, 8, 8], [32]]);
  expect(Math.max(...result.barSchedule.map(({ length }) => length))).toBeLessThanOrEqual(20);
  // A #8 needs 18 + 4 in, which a mat of 20 in has not.
  expect(codesOf(result.warnings)).toContain('dowel-embedment');
});

it('dowels a column that is turned on the one below it', async () => {
  const [first, ...others] = FREE_PANEL.columns.positions;
  const positions = [
    { ...first, storeys: { from: 1, to: 1 } },
    { ...first, storeys: { from: 2, to: 2 }, angle: 90 },
    ...others,
  ];
  const section = { shape: 'rectangle', width: 400, depth: 600 };
  const { barLayouts } = await scheduled({
    ...FREE_PANEL,
    columns: { ...FREE_PANEL.columns, section, positions },
  });
  const dowelled = barLayouts.filter(({ sets }) => sets.some(({ layer }) => layer === 'dowel'));
  expect(dowelled.map(({ places, storeys }) => [places, storeys])).toEqual([[['A'], [1]]]);
});

it('schedules the members of a table of forces', async () => {
  const { members, barLayouts } = await scheduled(example('schedule-two-storeys'));
  expect(barLayouts.reduce((sum, { repeat }) => sum + repeat, 0)).toBe(members.length);
});
