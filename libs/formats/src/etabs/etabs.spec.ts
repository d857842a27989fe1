import { fixture, refusal } from '../testing/files';
import { edited, opened, resultantOf } from '../testing/models';

const TEXT = fixture('etabs-building.e2k');
const withLines = (...lines) => edited(TEXT, '$ LOG', `${lines.join('\n')}\n$ LOG`);
const WEIGHT = 'Self-weight in Dead';

it('makes a storey of each level with a floor, and one plan of equal floors', async () => {
  const { model, said } = await opened('a.e2k', TEXT);
  expect(model).toMatchObject({
    kind: 'building',
    name: 'Three storeys',
    code: 'ACI 318-14',
    concrete: { fc: 30 },
    steel: { fy: 420 },
    selfWeight: true,
  });
  expect(model.floors).toEqual([
    { repeat: 1, labels: ['L1'], height: 4, plan: 'L1' },
    { repeat: 1, labels: ['L2'], height: 3, plan: 'L1' },
    { repeat: 1, labels: ['Roof'], height: 3, plan: 'Roof' },
  ]);
  expect(model.plans.L1.regions).toEqual([
    { name: 'S200', rect: [0, 0, 6, 5], thickness: 200, dead: 1.5, live: 2.5 },
    { rect: [2, 2, 4, 3], opening: true },
  ]);
  expect(model.plans.Roof.beams).toEqual([
    { name: 'B1', line: [6, 0, 6, 5], width: 300, depth: 500, torsionFactor: 0.15 },
  ]);
  expect(said).toMatch(/L1 +4 m high, 28 m² net, 0 beams, 2 columns, 1 wall/);
});

it('lists each column and wall once for the storeys where it is the same, with the label and the axes of its forces', async () => {
  const { model } = await opened('a.e2k', TEXT);
  expect(model.columns.positions).toEqual([
    {
      name: 'C1',
      at: [6, 0],
      section: { shape: 'rectangle', width: 600, depth: 400 },
      angle: 90,
      storeys: { from: 1, to: 1 },
    },
    { name: 'C2', at: [6, 5], section: { shape: 'rectangle', width: 600, depth: 400 }, angle: 30 },
    { name: 'C3', at: [6, 0], section: { shape: 'circle', diameter: 400 }, storeys: { from: 2, to: 3 } },
  ]);
  expect(model.walls).toEqual([{ name: 'Core', line: [0, 0, 0, 5], thickness: 200 }]);
});

describe('a pier', () => {
  const flange = (pier) =>
    withLines(
      'AREA "W3" PANEL 4 "1" "2" "2" "1" 4 4 0 0',
      `AREAASSIGN "W3" "Roof" SECTION "W200" PIER "${pier}"`,
    );
  const wallsOf = async (text) =>
    (await opened('a.e2k', text)).model.walls.map(({ name, core, line }) => [core ?? name, ...line]);

  it('of several walls is a core', async () => {
    expect(await wallsOf(flange('Core'))).toEqual([
      ['Core', 0, 0, 0, 5],
      ['Core', 0, 0, 3, 0],
    ]);
  });

  it('is not joined to another in line with it', async () => {
    expect(await wallsOf(edited(TEXT, '"W200"  PIER  "Core"', '"W200"  PIER  "P2"'))).toEqual([
      ['Core', 0, 0, 0, 2],
      ['P2', 0, 2, 0, 5],
    ]);
  });

  it('whose walls are apart gives its name to none of them', async () => {
    const { model, said } = await opened(
      'a.e2k',
      edited(flange('Core'), '"1" "2" "2" "1"', '"2" "5" "5" "2"'),
    );
    expect(model.walls.map(({ name, core }) => core ?? name)).toEqual(['Core-1', 'Core-2']);
    expect(said).toMatch(/warning: Piers whose walls are apart.*Core/);
  });
});

it("warns of a beam that is weaker than its slab's concrete", async () => {
  const text = edited(
    withLines('MATERIAL "C20" TYPE "Concrete" FC 20000'),
    '500"  MATERIAL "C30"',
    '500"  MATERIAL "C20"',
  );
  expect((await opened('a.e2k', text)).said).toMatch(
    /warning: Beams are designed with the slab's concrete.*B1/,
  );
});

it('keeps the loads, and the earthquake in its combinations', async () => {
  const { model, said } = await opened('a.e2k', TEXT);
  expect(model.plans.Roof.loads).toEqual([
    { case: 'Plant', at: [4, 2], Pz: -12 },
    { case: 'Plant', line: [0, 0, 6, 0], wz: -3 },
    { case: 'Plant', line: [6, 1, 6, 3], wz: -2, wzEnd: -6 },
    { case: 'L', rect: [0, 0, 3, 5], wz: -1 },
  ]);
  expect(model.combinations).toEqual({
    service: { Gravity: { D: 1, Plant: 1, L: 1 } },
    ultimate: { U1: { D: 1.2, Plant: 1.2, L: 1.6 }, U2: { D: 0.9, Plant: 0.9, EX: -1 } },
  });
  expect(said).toMatch(/Plant +Plant +12 +26 +0 +38 +38\n/);
  expect(said).toMatch(/Live +L +0 +0 +165 +165 +155\n/);
  expect(said).toContain('warning: Left out: wind and earthquake loads');
});

it('gives a weightless slab no weight, and its beam all of its own', async () => {
  const text = edited(withLines('SHELLPROP "S200" WMOD 0'), 'PROPMODT 0.15', 'PROPMODW 0.8');
  const { Roof } = (await opened('a.e2k', text)).model.plans;
  expect(Roof.selfWeight).toBe(false);
  expect(Roof.loads.filter((load) => load.case === WEIGHT)).toEqual([
    { case: WEIGHT, line: [6, 0, 6, 5], wz: -3 },
  ]);
});

it('takes a ribbed deck as a solid slab of the same weight, and says so', async () => {
  const deck =
    'PROPTYPE "Deck" DECKTYPE "Filled" CONCMATERIAL "C30" DECKSLABDEPTH 0.06 DECKRIBDEPTH 0.2 DECKRIBWIDTHTOP 0.14 DECKRIBWIDTHBOTTOM 0.1 DECKRIBSPACING 0.6';
  const { model, said } = await opened('a.e2k', edited(TEXT, /PROPTYPE {2}"Slab".*/, deck));
  expect(model.plans.Roof.regions[0].thickness).toBe(100);
  expect(said).toContain('warning: Ribbed slabs and decks');
});

it('cuts a wall at a door, and keeps the weight of the wall over it', async () => {
  const { model } = await opened(
    'a.e2k',
    withLines(
      'POINT "20" 0 3',
      'POINT "21" 0 3 1',
      'POINT "22" 0 2 1',
      'AREA "Door" AREA 4 "7" "20" "21" "22" 1 1 0 0',
      'AREAASSIGN "Door" "Roof" OPENING "Yes"',
    ),
  );
  expect(model.walls.map(({ line, storeys }) => [...line, storeys.from, storeys.to])).toEqual([
    [0, 0, 0, 5, 1, 2],
    [0, 0, 0, 2, 3, 3],
    [0, 3, 0, 5, 3, 3],
  ]);
  expect(model.plans.Roof.loads).toContainEqual({ case: WEIGHT, line: [0, 2, 0, 3], wz: -5 });
});

it('puts a stair on the floor above, with its true weight and its loads', async () => {
  const { model, said } = await opened(
    'a.e2k',
    withLines(
      'AREA "R1" FLOOR 4 "8" "9" "10" "11" 1 0 0 1',
      'AREAASSIGN "R1" "L1" SECTION "S200"',
      'AREALOAD "R1" "L1" TYPE "UNIFF" DIR "GRAVPROJ" LC "Plant" FVAL 4',
    ),
  );
  const weight = -25 * 0.2 * Math.hypot(2, 2);
  resultantOf(model.plans.L1.loads, WEIGHT).forEach((sum, index) =>
    expect(sum).toBeCloseTo(weight * [1, 3, 2.5][index], 2),
  );
  expect(resultantOf(model.plans.L1.loads, 'Plant')[0]).toBeCloseTo(-8, 3);
  expect(said).toMatch(/warning: Left out: ramps, stairs and landings.*R1/);
});

it('lets no column hold a floor that it stops short of', async () => {
  const { model, said } = await opened(
    'a.e2k',
    withLines('LINE "C9" COLUMN "2" "2" 1', 'LINEASSIGN "C9" "Landing" SECTION "C400"'),
  );
  expect(model.columns.positions.map(({ name }) => name)).not.toContain('C9');
  expect(said).toMatch(/warning: Left out: lengths of column that hold no floor.*C9/);
});

it('gives a beam that leaves the slab a strip to lie on', async () => {
  const { model } = await opened(
    'a.e2k',
    withLines('POINT "20" 8 5', 'LINE "B2" BEAM "4" "20" 0', 'LINEASSIGN "B2" "Roof" SECTION "B300x500"'),
  );
  expect(model.plans.Roof.regions[0].polygon).toEqual(
    expect.arrayContaining([
      [8.15, 4.85],
      [8.15, 5.15],
    ]),
  );
});

it('takes a drawn section by its first shape, and says so', async () => {
  const drawn = '"SD Section"\nSDSECTION "C400" SHAPE 1 MATERIAL "C30" SHAPETYPE "CONC CIRCLE" D 0.45';
  const { model, said } = await opened('a.e2k', edited(TEXT, '"Concrete Circle"  D 0.4', drawn));
  expect(model.columns.positions[2].section).toEqual({ shape: 'circle', diameter: 450 });
  expect(said).toMatch(/warning: Sections that are not plain concrete.*C400/);
});

it('names what it does not read', async () => {
  const { said } = await opened(
    'a.e2k',
    withLines(
      'TENDON "T1" "L1" SECTION "Strand"',
      'AREALOAD "W1" "Roof" TYPE "UNIFF" DIR "3" LC "Live" FVAL 9',
    ),
  );
  expect(said).toMatch(/warning: Left out: lines of other kinds.*TENDON \(line \d+\)/);
  expect(said).toMatch(/warning: Left out: loads that are not vertical.*Live/);
});

it('reads the same with decimal commas, in lower case, and from its content alone', async () => {
  const typed = TEXT.replaceAll(/ (-?\d+)\.(\d)/g, ' $1,$2').replaceAll(/"[^"]*"|\w+/g, (word) =>
    word.startsWith('"') ? word : word.toLowerCase(),
  );
  expect((await opened('a.txt', typed)).model).toEqual((await opened('a.e2k', TEXT)).model);
});

it('reads the keys of version 9', async () => {
  const old = TEXT.replace(/ {2}LOADCASE.*\n/g, (line) => (line.includes('COMBO') ? line : ''))
    .replaceAll(
      /COMBO "[^]*?(?=\$ CONCRETE)/g,
      'COMBO "U" TYPE "ADD" DESIGN "CONCRETE"\nCOMBO "U" LOAD "Dead" SF 1.4\n',
    )
    .replaceAll('LOADPATTERN', 'LOADCASE')
    .replaceAll('WEIGHTPERVOLUME', 'W')
    .replaceAll(/(SLAB|WALL)THICKNESS/g, 'TM')
    .replaceAll('Concrete Rect', 'Rect');
  const [{ model }, { model: recent }] = [await opened('a.e2k', old), await opened('a.e2k', TEXT)];
  expect(model).toMatchObject({
    plans: recent.plans,
    columns: recent.columns,
    combinations: { ultimate: { U: { D: 1.4 } } },
  });
});

it.each([
  ['SECTION "C400"', 'SECTION "C450"', 'the section "C450" is not defined'],
  ['"4"  "4"  4', '"4"  "4"  5', 'reaches past the base'],
  ['FVAL 3', 'FVAL three', '"three" is not a number'],
  [/ {2}UNITS.*/, '', 'gives no units'],
  [/ {2}MATERIAL {2}"C30" {4}FC.*/, '', 'Set the option "fc"'],
  ['"Concrete Circle"  D 0.4', '"SD Section"', 'Set the option "column size"'],
  [/ {2}FVAL 1\n[^]*/, '', 'cut short'],
])('refuses %s as %s', async (piece, typed, message) => {
  expect((await refusal(opened('a.e2k', edited(TEXT, piece, typed)))).message).toContain(message);
});
