import { validateModel } from '@loadpath/contracts/kinds';
import { importFile } from './import';

const BUILDING = {
  kind: 'building',
  units: 'si',
  code: 'ACI 318-19',
  concrete: { fc: 35 },
  steel: { fy: 420 },
  plans: { A: { regions: [{ rect: [0, 0, 8, 8], thickness: 250 }] } },
  floors: [{ repeat: 2, height: 3, plan: 'A' }],
  columns: { section: { shape: 'circle', diameter: 500 }, positions: [{ name: 'C1', at: [1, 1] }] },
  walls: [{ name: 'W1', core: 'P1', line: [3, 3, 3, 6], thickness: 250 }],
};
const COLUMNS = `TABLE: Element Forces - Columns
Story,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
Story2,C1,Dead,LinStatic,0,-100,0,0,0,0,0
Story2,C1,Dead,LinStatic,3,-90,0,0,0,0,0
Story2,C1,WX,LinStatic,0,12,10,0,0,0,18
Story2,C1,WX,LinStatic,3,12,10,0,0,0,-12
Story2,C9,WX,LinStatic,0,1,0,0,0,0,0
Story2,C9,WX,LinStatic,3,1,0,0,0,0,0
`;
const PIERS = `TABLE: Pier Forces
Story,Pier,Output Case,Case Type,Location,P,V2,V3,T,M2,M3
,,,,,kN,kN,kN,kN-m,kN-m,kN-m
Story1,P1,WX,LinStatic,Top,0,100,0,0,0,200
Story1,P1,WX,LinStatic,Bottom,0,100,0,0,0,500
`;

const add = async (text, model = BUILDING, options = {}) =>
  importFile(
    { name: 'forces.csv', bytes: new TextEncoder().encode(text) },
    { into: await validateModel(model), ...options },
  );

it("takes a column's lateral cases with local 2 along x, and names what it leaves out", async () => {
  const { model, notes } = await add(COLUMNS);
  // A push along +X: the moments on both ends are about -Y, and the column is in tension.
  expect(model.columnActions).toMatchObject([
    { case: 'WX', at: 'C1', storeys: 2, P: -12, MyTop: -12, MyBottom: -18 },
  ]);
  const warnings = notes.filter(({ level }) => level === 'warning').map(({ message }) => message);
  expect(warnings).toEqual([
    expect.stringMatching(/gravity cases D were left out/),
    expect.stringMatching(/C9 at Story2/),
  ]);
});

it("gives a pier's forces to its core, and only once", async () => {
  const { model } = await add(PIERS);
  expect(model.wallActions).toMatchObject([{ case: 'WX', at: 'P1', storeys: 1, MyTop: 200, MyBottom: -500 }]);
  await expect(add(PIERS, model)).rejects.toThrow('already has case WX for P1');
});

it('goes by the labels of the floors, and never guesses a storey', async () => {
  const table = PIERS.replaceAll('Story1', 'L2');
  await expect(add(table)).rejects.toThrow('which storey of the building is "L2"');
  const floors = [{ ...BUILDING.floors[0], labels: ['l2', 'Roof'] }];
  expect((await add(table, { ...BUILDING, floors })).model.wallActions[0].storeys).toBe(1);
});

it.each([
  ['the type of Crane is not known', PIERS.replaceAll('WX', 'Crane')],
  ['has no case of wind', PIERS.replaceAll('WX', 'Live')],
  ['W1 is a wall of core P1', PIERS.replaceAll('P1', 'W1')],
  ['names no column, wall or core', PIERS.replaceAll('P1', 'P7')],
])('refuses a table: %s', (message, text) => expect(add(text)).rejects.toThrow(message));

describe("a plane pier's axis 2 runs toward +X or else +Y, however its wall is drawn", () => {
  const wall = (line, more) => ({ name: 'P1', line, thickness: 250, ...more });
  it.each([
    [[wall([3, 3, 6, 3])], undefined],
    [[wall([6, 3, 3, 3])], 0],
    [[wall([3, 6, 3, 3])], 90],
    [[wall([3, 6, 6, 3])], undefined],
    [[wall([6, 3, 3, 6])], -45],
    [[wall([3, 1, 3, 3], { name: 'A', core: 'P1' }), wall([3, 4, 3, 6], { name: 'B', core: 'P1' })], 90],
  ])('%j', async (walls, angle) => {
    const [action] = (await add(PIERS, { ...BUILDING, walls })).model.wallActions;
    expect([action.angle, action.MyBottom]).toEqual([angle, -500]);
  });

  it("also where the columns' is along y", async () => {
    const walls = [wall([3, 3, 6, 3])];
    const [action] = (await add(PIERS, { ...BUILDING, walls }, { axis2: 'y' })).model.wallActions;
    // With x along -Y, a moment about +x is about -Y: the foot of a wall that is pushed along +X.
    expect(action).toMatchObject({ angle: -90, MxBottom: 500, MyBottom: 0 });
  });

  it("and a core's is in doubt", async () => {
    const walls = [...BUILDING.walls, wall([3, 3, 6, 3], { name: 'W2', core: 'P1' })];
    const { notes } = await add(PIERS, { ...BUILDING, walls });
    expect(notes).toContainEqual({ level: 'warning', message: expect.stringMatching(/axis 2 of P1/) });
  });
});
