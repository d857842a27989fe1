import { rotated, shifted } from '@loadpath/geometry';
import { readDocument } from '../import';
import { add, circle, dxf, file, polyline, rectangle, refusal } from '../testing/files';

const FLOOR = {
  kind: 'floor',
  units: 'si',
  code: 'CSA A23.3-19',
  concrete: { fc: 30 },
  steel: { fy: 400 },
  regions: [{ rect: [0, 0, 8, 8], thickness: 250, dead: 1.5, live: 2.4 }],
  columns: [
    {
      name: 'A1',
      at: [1, 1],
      section: { shape: 'circle', diameter: 400 },
      below: { height: 3.2 },
      above: { height: 3 },
    },
  ],
};
const STOREYS = { below: { height: 3.2 }, above: { height: 3 } };
const METRES = 6;
const SLAB = rectangle(0, 0, 20, 12, 'S-SLAB-EDGE');

const line = (x0, y0, x1, y1, layer) => [0, 'LINE', 8, layer, 10, x0, 20, y0, 11, x1, 21, y1];
const ring = (layer, ...xy) =>
  polyline(
    xy.flatMap((x, at) => (at % 2 ? [] : [[x, xy[at + 1]]])),
    layer,
  );
const read = (entities, options = {}, floor = FLOOR) =>
  add(floor, 'plan.dxf', dxf(METRES, ...entities), options);
/** Lines as text, whichever way they run and in whatever order. */
const linesOf = (members, size = 'thickness') =>
  members
    .map(({ line: [a, b, c, d], ...own }) => `${[`${a},${b}`, `${c},${d}`].sort().join(' ')} ${own[size]}`)
    .sort();

describe('the slab of a drawn plan', () => {
  it("has the first region's thickness and loads, then its drops, then its openings", async () => {
    const { model } = await read(
      [rectangle(9, 5, 11, 7, 'Slab openings'), rectangle(4, 4, 10, 6, 'DROP PANELS'), SLAB],
      { dropThickness: '0.4 m' },
    );
    expect(model.regions).toEqual([
      { rect: [0, 0, 20, 12], thickness: 250, dead: 1.5, live: 2.4 },
      { rect: [4, 4, 10, 6], thickness: 400 },
      { rect: [9, 5, 11, 7], opening: true },
    ]);
  });

  it.each([0.01, 0.25, -0.1, 1])('keeps an edge with a bulge of %p as an arc', async (bulge) => {
    const corners = [
      [0, 0],
      [20, 0, bulge],
      [20, 12],
      [0, 12],
    ];
    const { polygon } = (await read([polyline(corners, 'SLAB')])).model.regions[0];
    expect(polygon.toSpliced(2, 1)).toEqual([
      [0, 0],
      [20, 0],
      [20, 12],
      [0, 12],
    ]);
    // The bulge is the rise over half the chord.
    const rise = 6 * bulge;
    const radius = (36 + rise ** 2) / (2 * rise);
    const [x, y] = polygon[2].via;
    expect(Math.hypot(x - (20 + rise - radius), y - 6)).toBeCloseTo(Math.abs(radius), 5);
  });

  it('cuts a drop off at the edge, where it would add floor', async () => {
    const { model } = await read([SLAB, rectangle(-1, -1, 2, 2, 'DROPS')], { dropThickness: '400' });
    expect(model.regions[1]).toEqual({ rect: [0, 0, 2, 2], thickness: 400 });
  });

  it('takes a figure on a second layer as another thickness, and on the same layer as an opening', async () => {
    const { model } = await read(
      [SLAB, rectangle(2, 2, 4, 4, 'S-SLAB-EDGE'), rectangle(10, 2, 14, 6, 'T2')],
      {
        layer: 't2=slab:200',
      },
    );
    expect(model.regions.map(({ thickness, opening }) => thickness ?? opening)).toEqual([250, 200, true]);
  });
});

describe('drawn columns', () => {
  it.each([
    [0, 600, 300, undefined],
    [30, 600, 300, 30],
    [90, 300, 600, undefined],
    [-107, 300, 600, -17],
    [200, 600, 300, 20],
  ])('take 600 by 300 turned %p° as %p by %p at %p°', async (degrees, width, depth, angle) => {
    const corners = [
      [-0.3, -0.15],
      [0.3, -0.15],
      [0.3, 0.15],
      [-0.3, 0.15],
    ].map((corner) =>
      shifted(rotated(corner, (degrees * Math.PI) / 180), 5, 6).map((value) => Number(value.toFixed(6))),
    );
    const { model } = await read([SLAB, polyline(corners, 'S-COLS')]);
    expect(model.columns).toEqual([
      { at: [5, 6], section: { shape: 'rectangle', width, depth }, angle, ...STOREYS },
    ]);
  });

  it("keep the name of the model's column at the same place, and lose the storey above on a roof", async () => {
    const { model } = await read([SLAB, circle(1, 1, 0.5, 'COLUMNS')], { heightAbove: '0' });
    expect(model.columns).toEqual([
      { name: 'A1', at: [1, 1], section: { shape: 'circle', diameter: 500 }, below: { height: 3.2 } },
    ]);
  });

  it('stand on the floor where their layer says that they are planted', async () => {
    const { model } = await read([SLAB, circle(5, 5, 0.5, 'PLANTED COLUMNS')]);
    expect(model.columns.at(-1)).toMatchObject({ at: [5, 5], above: { height: 3 } });
    expect(model.columns.at(-1).below).toBeUndefined();
  });
});

describe('drawn walls', () => {
  const wallsOf = async (entities, options) =>
    linesOf((await read([SLAB, ...entities], options)).model.walls);
  const ELL = ['2,2 2,6 200', '2,2 8,2 200'];
  const CORE = ['2,2 2,6 200', '2,2 8,2 200', '2,6 8,6 200', '8,2 8,6 200'];

  it.each([
    [
      'centrelines',
      [
        polyline(
          [
            [2, 6],
            [2, 2],
            [5, 2],
            [8, 2],
          ],
          'WALLS',
          0,
        ),
      ],
      ELL,
    ],
    ['one outline', [ring('WALLS', 1.9, 1.9, 8, 1.9, 8, 2.1, 2.1, 2.1, 2.1, 6, 1.9, 6)], ELL],
    [
      'rectangles that abut',
      [rectangle(1.9, 1.9, 8, 2.1, 'WALLS'), rectangle(1.9, 2.1, 2.1, 6, 'WALLS')],
      ELL,
    ],
    ['a ring of centrelines', [rectangle(2, 2, 8, 6, 'WALLS')], CORE],
    ['two rings', [rectangle(1.9, 1.9, 8.1, 6.1, 'WALLS'), rectangle(2.1, 2.1, 7.9, 5.9, 'WALLS')], CORE],
    [
      'a tee',
      [ring('WALLS', 2, 1.9, 8, 1.9, 8, 2.1, 5.15, 2.1, 5.15, 6, 4.85, 6, 4.85, 2.1, 2, 2.1)],
      ['2,2 8,2 200', '5,2 5,6 300'],
    ],
    [
      'loose faces with an end',
      [line(2, 1.85, 8, 1.85, 'WALLS'), line(8, 2.15, 2, 2.15, 'WALLS'), line(2, 1.85, 2, 2.15, 'WALLS')],
      ['2,2 8,2 300'],
    ],
    [
      'two lengths beside a door',
      [rectangle(2, 1.9, 4, 2.1, 'WALLS'), rectangle(5, 1.9, 8, 2.1, 'WALLS')],
      ['2,2 4,2 200', '5,2 8,2 200'],
    ],
  ])('are found from %s', async (_, entities, expected) => {
    expect(await wallsOf(entities, { wallThickness: '200' })).toEqual(expected);
  });
});

describe('drawn beams', () => {
  it('run on from the faces of columns to their centres, and take the sizes of their layers', async () => {
    const { model } = await read(
      [
        SLAB,
        ...[2, 10].map((x) => rectangle(x - 0.25, 1.75, x + 0.25, 2.25, 'COLUMNS')),
        rectangle(2.25, 1.8, 9.75, 2.2, 'S-BEAM'),
        line(6, 2, 6, 12, 'SB'),
      ],
      { beamDepth: '700', layer: ['SB=beam:250x500'] },
    );
    expect(model.beams).toEqual([
      { line: [2, 2, 10, 2], width: 400, depth: 700 },
      { line: [6, 2, 6, 12], width: 250, depth: 500 },
    ]);
  });
});

describe('what a plan does not show', () => {
  it('is asked for by name, all at once', async () => {
    const entities = [SLAB, line(2, 2, 8, 2, 'WALLS'), line(2, 6, 8, 6, 'BEAMS'), circle(9, 9, 2, 'DROPS')];
    const { message } = await refusal(read(entities, {}, { ...FLOOR, columns: [] }));
    expect(message).toContain(
      '"drop thickness", "wall thickness", "height below", "beam width", "beam depth"',
    );
  });

  it('is not taken from a model whose members differ', async () => {
    const columns = [FLOOR.columns[0], { ...FLOOR.columns[0], name: 'A2', at: [7, 7], below: { height: 5 } }];
    const { message } = await refusal(read([SLAB, circle(9, 9, 0.5, 'COLUMNS')], {}, { ...FLOOR, columns }));
    expect(message).toContain('Set the option "height below"');
  });

  it('is given by options where there is no model', async () => {
    const drawing = file('plan.dxf', dxf(METRES, SLAB, rectangle(2, 2, 9, 2.4, 'BEAMS')));
    const { document } = await readDocument(drawing, { slabThickness: '200', beamDepth: '24 in' });
    expect(document).toMatchObject({ kind: 'floor', units: 'si', beams: [{ width: 400, depth: 609.6 }] });
  });
});

describe('what is left out of a plan', () => {
  it('is named, and a partition or a column of the storey above holds nothing up', async () => {
    const { model, said } = await read([
      SLAB,
      circle(1, 1, 0.4, 'COLUMNS'),
      ring('COLUMNS', 5, 5, 6, 5, 5, 6),
      line(9, 9, 10, 10, 'COLUMNS'),
      circle(3, 3, 0.4, 'S-COLS-ABOVE'),
      line(2, 2, 8, 2, 'A-WALL'),
      rectangle(3, 3, 5, 5, 'COLUMN-HEADS'),
      line(0, 0, 9, 0, 'S-GRID'),
      circle(4, 4, 1, 'Furniture'),
    ]);
    expect([model.columns.length, model.walls.length]).toEqual([1, 0]);
    expect(said).toMatch(
      /warning: These layers .* left out: S-COLS-ABOVE, A-WALL, COLUMN-HEADS, Furniture\./,
    );
    expect(said).toMatch(/warning: .* left out: the figure at line \d+ on layer COLUMNS/);
    expect(said).toMatch(/warning: .* left out: LINE on layer COLUMNS/);
    expect(said).toContain('info: Layers left out: S-GRID.');
  });

  it.each([
    [{}, 'Its layers are L1. Say what a layer holds'],
    [{ layer: 'L2=slab' }, 'has nothing on a layer "l2"'],
    [{ layer: 'L1=roof' }, 'a layer cannot hold "roof"'],
    [{ layer: 'L1=slab:thick' }, 'the slab thickness cannot be read'],
  ])('is refused where it is everything, with %j', async (options, message) => {
    expect((await refusal(read([rectangle(0, 0, 9, 9, 'L1')], options))).message).toContain(message);
  });
});
