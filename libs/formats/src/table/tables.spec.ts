import { InputError } from '@loadpath/contracts';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { readDocument, readModel } from '../import';
import { add, COLUMN, file, fixture, MAT, refusal } from '../testing/files';
import { readPastedTable } from './index';

const SI_COLUMN = {
  ...COLUMN,
  units: 'si',
  concrete: { fc: 30 },
  steel: { fy: 420 },
  section: { shape: 'rectangle', width: 900, depth: 300 },
  reinforcement: { ...COLUMN.reinforcement, cover: 40 },
};
const factored = async (content, name = 'loads.csv') =>
  (await add(COLUMN, name, content)).model.loads.factored;
const cellsOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .map((line) =>
      line.split(',').map((cell) => (cell === '' ? null : Number.isNaN(Number(cell)) ? cell : Number(cell))),
    );
const workbook = (sheets) =>
  writeXlsxFile(Object.entries(sheets).map(([sheet, csv]) => ({ sheet, data: cellsOf(csv) }))).toBuffer();

describe('a plain table of column loads', () => {
  it.each([
    ['commas', 'P,Mx,My\n1242.5,-100,0.25'],
    ['semicolons and decimal commas', 'Pu;Mux;Muy\r\n1.242,5;-100;0,25\r\n;;\r\n'],
    ['tabs, a title and blank rows', 'Loads, level 2\n\nP\tMx\tMy \n\n1242,5\t-100\t0,25\n'],
    ['spaces', 'P (kip)   Mx (kip-ft)   My (kip-ft)\n1242.5   -100   0.25'],
    ['quoted thousands and accounting brackets', 'sep=,\nMY,MX,P\n0.25,(100),"1,242.50"'],
    [
      'a units row and a total',
      'No,P,Mx,My\n,lb,kip-in,[k-ft]\n1,1242500,-1200,0.25\nTotal,1242500,-1200,0.25',
    ],
    ['a ruled line over the units', 'P|Mx|My\n---|---|---\nlb|kip-in|k-ft\n1242500|-1200|0.25'],
    ['units in the cells', 'P,Mx,My\n1242500 lb,-1200 kip-in,0.25'],
  ])('reads %s', async (_form, content) => {
    expect(await factored(content)).toEqual([{ P: 1242.5, Mx: -100, My: 0.25 }]);
  });

  it('converts the units of the headings, and says what it took and left', async () => {
    const { model, said } = await add(COLUMN, 'a.csv', 'P [kN],Mx_kNm,T,Ratio\n444.82216,135.58179,3,0.9');
    expect(model.loads.factored[0].P).toBeCloseTo(100, 5);
    expect(model.loads.factored[0].Mx).toBeCloseTo(100, 5);
    expect(said).toContain('info: The check does not need these columns: T, Ratio.');
    expect(said).toContain('compression is positive');
  });

  it('takes rows named for load cases as service loads', async () => {
    const { model } = await add(COLUMN, 'a.csv', 'Case,P,Mx\nDead,100,10\nSDL,20,2\nLive,50,0', {
      case: 'sdl=D',
    });
    expect(model.loads.service[0].cases).toMatchObject({
      D: { P: 120, MxTop: 12, MxBottom: -12 },
      L: { P: 50 },
    });
  });

  it.each([
    ['P\tMx\n1,250\t10', 'a.csv:2: P: "1,250" could be 1250 or 1.250'],
    ['P;Mx\n1.250;300', 'a.csv:2: P: "1.250" could be 1250 or 1.250'],
    ['P,Mx,T\n100,125,0\n100,1', 'a.csv:3: T: the row ends before this column'],
    ['P,M1,M2\n100,20,30', 'at two ends or about two axes'],
    ['P;Mx\n1,5;2.5', 'a.csv:2: Mx: "2.5" has another decimal mark'],
    ['P,Mx\n100,5,20,5', 'a.csv:2: the row has more values than the header'],
    ['P,Mx\n100,5\n\n,7', 'a.csv:4: P: is blank'],
    ['P,Mx\n100,#REF!', 'a.csv:2: Mx: "#REF!" is not a number'],
    ['P,Mx\n100', 'a.csv:2: Mx: the row ends before this column'],
    ['P (ton),Mx\n100,5', 'a.csv:1: P (ton): "ton" is not a known unit of force'],
    ['P,Pu,Mx\n1,2,3', 'mean the same'],
    ['Name,P\n"Wind,5', 'quotation mark that is never closed'],
    [JSON.stringify(MAT), 'a.csv: is a whole model, and cannot be added'],
    ['a,b\n1,2', 'lacks a header row that names a force'],
  ])('refuses %j', async (content, message) => {
    expect((await refusal(add(COLUMN, 'a.csv', content))).message).toContain(message);
  });

  it("names the table's line for a later fault in its loads, and leaves the others to the model", async () => {
    const { locate } = await add({ ...COLUMN, loads: { factored: [{ P: 1 }] } }, 'a.csv', 'P,Mx\n5,1\n6,1');
    expect(locate(InputError.at(['loads', 'factored', 2, 'P'], 'no')).issues[0]).toMatchObject({
      file: 'a.csv',
      line: 3,
    });
    expect(locate(InputError.at(['loads', 'factored', 0], 'no')).issues[0].file).toBeUndefined();
  });

  it('is no model alone, but gives a part of one', async () => {
    const table = file('a.csv', 'P (kN),Mx (kN-m)\n5,1');
    expect((await refusal(readModel(table))).message).toContain('is a table of loads, not a whole model');
    expect((await readDocument(table)).document).toEqual({
      kind: 'column',
      units: 'si',
      loads: { factored: [{ P: 5, Mx: 1, My: 0 }] },
    });
  });
});

describe('ETABS forces', () => {
  const PIERS = fixture('etabs-pier-forces.csv');

  it("lays a pier's local 2 along its length, and reverses P", async () => {
    const { model } = await add(SI_COLUMN, 'a.csv', PIERS, { where: 'pier=p1' });
    expect(model.loads.factored).toEqual([
      { name: 'L2 P1 ULS1 Top', P: 1298.5, Mx: -12.5, My: 172.25, Vx: -44.25, Vy: -1.5 },
      { name: 'L2 P1 ULS1 Bottom', P: 1350.25, Mx: 8.75, My: -154.5, Vx: -44.25, Vy: -1.5 },
    ]);
  });

  it("lays a column's local 2 along its depth", async () => {
    const { model } = await add(SI_COLUMN, 'a.csv', PIERS.replace('Story,Pier', 'Story,Column'));
    expect(model.loads.factored[0]).toMatchObject({ Mx: -172.25, My: -12.5, Vx: 1.5, Vy: -44.25 });
  });

  it('makes end moments of load cases: bending of one sign is single curvature', async () => {
    const text =
      'Story,Column,Output Case,Case Type,Station,P,M2,M3\nL1,C1,Dead,LinStatic,0,-105,0,-20\nL1,C1,Dead,LinStatic,5,-102,0,-25\nL1,C1,Dead,LinStatic,10,-100,0,-30';
    const { model } = await add(COLUMN, 'a.csv', text);
    expect(model.loads.service).toEqual([
      { name: 'L1 C1', cases: { D: { P: 105, MxTop: 30, MxBottom: -20, MyTop: 0, MyBottom: 0 } } },
    ]);
  });

  it('leaves out load cases beside combinations, and says so', async () => {
    const { model, said } = await add(SI_COLUMN, 'a.csv', `${PIERS}L2,P1,Dead,LinStatic,Top,-5,0,0,0,0,0`);
    expect(model.loads.factored).toHaveLength(4);
    expect(said).toContain('load cases (Dead) were left out');
  });

  it('lists what there is when a filter matches nothing', async () => {
    expect((await refusal(add(SI_COLUMN, 'a.csv', PIERS, { where: 'Pier=P9' }))).message).toContain(
      'there are P1, P2',
    );
  });
});

describe('mat loads', () => {
  it('reverses joint reactions, and converts their coordinates', async () => {
    const { model, said } = await add(MAT, 'a.csv', fixture('etabs-joint-reactions.csv'));
    expect(model.loads).toEqual([
      { case: 'D', at: [4, 4], Pz: -120.5, Mx: 4.25, My: -8 },
      { case: 'L', at: [4, 4], Pz: -45, Mx: 1.5, My: -3 },
      { case: 'D', at: [6, 4], Pz: -110, Mx: -4, My: 8 },
    ]);
    expect(said).toMatch(/not need these columns: FX[^]*combinations \(ULS\) were left out/);
  });

  it("reads SAFE's point loads, with gravity positive and a continued line", async () => {
    expect((await add(MAT, 'a.F2K', fixture('safe-point-loads.f2k'))).model.loads).toEqual([
      { case: 'D', at: [4, 4], Pz: -120.5, Mx: 4.25, My: -8 },
      { case: 'L', at: [6, 4], Pz: -45.25 },
    ]);
  });

  it("reads a later SAFE's joint loads, with FZ upward", async () => {
    const text = `TABLE:  "PROGRAM CONTROL"\n CurrUnits="kip, ft, F"\nTABLE:  "POINT OBJECT CONNECTIVITY"\n UniqueName=9 X=2,5 Y=3 Z=0
TABLE:  "JOINT LOADS ASSIGNMENTS - FORCE"\n UniqueName=9 "Load Pattern"=Dead FX=0 FY=0 FZ=-20,125 MX=1 MY=0\n`;
    expect((await add(MAT, 'a.f2k', text)).model.loads).toEqual([
      { case: 'D', at: [2.5, 3], Pz: -20.125, Mx: 1 },
    ]);
  });

  it("puts loads on the model's columns by name, with P downward", async () => {
    expect((await add(MAT, 'a.csv', 'Column,P\na1,100', { case: 'D' })).model.loads).toEqual([
      { case: 'D', column: 'A1', Pz: -100 },
    ]);
  });

  it('keeps the steps of a case apart, and refuses an envelope', async () => {
    const header = 'Output Case,Step Type,Step Number,FZ,X,Y\n';
    const { model } = await add(
      MAT,
      'a.csv',
      `${header}Wind,Step By Step,1,5,0,0\nWind,Step By Step,2,-5,0,0`,
    );
    expect(model.loads.map((load) => load.case)).toEqual(['Wind 1', 'Wind 2']);
    expect((await refusal(add(MAT, 'a.csv', `${header}RSX,Max,,5,0,0`))).message).toContain(
      'a.csv:2: "RSX" is an envelope',
    );
  });

  it('takes an output case as a reaction, whatever the title says', async () => {
    const { model } = await add(MAT, 'a.csv', 'Foundation loads\nOutput Case,X,Y,FZ,MX\nDead,1,1,100,5');
    expect(model.loads).toEqual([{ case: 'D', at: [1, 1], Pz: -100, Mx: -5 }]);
  });

  it('passes over the rotations of joints, and names the line loads that it leaves', async () => {
    const tables = [
      'TABLE: Joint Displacements\nOutput Case,X,Y,Uz,Rz\nDead,1,1,-0.1,0.002',
      'TABLE: Load Assignments - Line Loads\nLine,LoadPat,FOverLA\n1,Dead,5',
      'TABLE: Joint Reactions\nOutput Case,X,Y,FZ\nDead,1,1,100',
    ];
    const { model, said } = await add(MAT, 'a.csv', tables.join('\n'));
    expect(model.loads).toEqual([{ case: 'D', at: [1, 1], Pz: -100 }]);
    expect(said).toContain('warning: Only point loads are read, not Load Assignments - Line Loads');
  });

  it('warns of an F2K file with no end, and of columns matched by their order', async () => {
    const cut = fixture('safe-point-loads.f2k').replace(/END.*/, '');
    expect((await refusal(add(MAT, 'a.f2k', cut.trim().slice(0, -3)))).message).toContain('cut short');
    expect((await add(MAT, 'a.f2k', cut)).said).toContain('warning: The file lacks its last line');
    const unnamed = { ...MAT, columns: [{ ...MAT.columns[0], name: undefined }] };
    expect((await add(unnamed, 'a.csv', 'Column,Case,P\nC1,D,5')).said).toContain(
      "warning: The model's columns without",
    );
  });

  it('warns where the dead load acts upward', async () => {
    expect((await add(MAT, 'a.csv', 'Case,X,Y,FZ\nSW,1,1,-100\nL,1,1,900')).said).toContain('100 kip upward');
    expect((await add(MAT, 'a.csv', 'Case,X,Y,Pz\nD,1,1,100')).said).toContain('add up to 100 kip upward');
  });
});

describe('a workbook', () => {
  const edited = async (edit) => {
    const parts = unzipSync(await workbook({ Loads: 'P,Mx\n100,77' }));
    const name = 'xl/worksheets/sheet1.xml';
    return zipSync({ ...parts, [name]: edit(strFromU8(parts[name])) });
  };

  it('gives what its CSV gives', async () => {
    const csv = fixture('etabs-pier-forces.csv');
    expect(await factored(await workbook({ Notes: 'Job,12', Forces: csv }), 'A.XLSX')).toEqual(
      await factored(csv),
    );
  });

  it('takes the sheet of the very name before one that holds it', async () => {
    const bytes = await workbook({ 'Old loads': 'P,Mx\n1,0', Loads: 'P,Mx\n2,0' });
    expect((await add(COLUMN, 'a.xlsx', bytes, { sheet: 'loads' })).model.loads.factored[0].P).toBe(2);
  });

  it('finds the coordinates of joints on another sheet', async () => {
    const bytes = await workbook({
      'Joint Reactions': 'Unique Name,Output Case,FZ\n,,kip\n7,Dead,50',
      Points: 'UniqueName,X,Y\n,in,in\n7,24,36',
    });
    expect((await add(MAT, 'a.xlsx', bytes)).model.loads).toEqual([{ case: 'D', at: [2, 3], Pz: -50 }]);
  });

  it.each([
    ['<c r="B2" t="e"><v>#DIV/0!</v></c>', 'a.xlsx:2: Mx: "#DIV/0!" is not a number'],
    ['<c r="B2"><f>A2*2</f></c>', 'a formula with no saved value'],
    ['<c r="XFD2"><v>1</v></c>', 'more than 500 columns'],
  ])('never takes %s for zero', async (cell, message) => {
    const bytes = await edited((xml) => strToU8(xml.replace(/<c r="B2".*?<\/c>/, cell)));
    expect((await refusal(add(COLUMN, 'a.xlsx', bytes))).message).toContain(message);
  });

  it('is refused when it unpacks to too much, whatever size it declares', async () => {
    const bytes = await edited(() => new Uint8Array(130 * 2 ** 20));
    expect((await refusal(add(COLUMN, 'a.xlsx', bytes))).reason).toBe('too-large');
    const declared = Buffer.from(bytes).indexOf('xl/worksheets/sheet1.xml') - 8;
    new DataView(bytes.buffer).setUint32(declared, 1000, true);
    expect((await refusal(add(COLUMN, 'a.xlsx', bytes))).reason).toBe('too-large');
  });
});

it.each([
  [
    'Wind 1\t1.250,5\t\r\n\t(2)\t3\r\n',
    [
      ['Wind 1', '1250.5', ''],
      ['', '-2', '3'],
    ],
  ],
  ['1,5\n2,25\n', [['1.5'], ['2.25']]],
  ['1,250\t18\'-4"\n', [['1,250', '18\'-4"']]],
  ['1.5,2,3\n', [['1.5', '2', '3']]],
  ['\r\n10\r\n\r\n30\r\n', [[''], ['10'], [''], ['30']]],
  ['1.234,5\n-12,5\n', [['1234.5'], ['-12.5']]],
  ['Wind east\n', [['Wind east']]],
])('reads the pasted text %j', (text, rows) => {
  expect(readPastedTable(text)).toEqual(rows);
});

describe('the forces of piers on a mat', () => {
  const walled = {
    ...MAT,
    walls: [
      { name: 'P1', line: [1, 1, 9, 1], thickness: 12, height: 30 },
      { name: 'P2', line: [1, 9, 1, 3], thickness: 12, height: 30 },
      { core: 'Core', line: [6, 6, 9, 6], thickness: 12, height: 30 },
      { core: 'Core', line: [6, 6, 6, 9], thickness: 12, height: 30 },
      { core: 'Plane', line: [3, 9, 3, 3], thickness: 12, height: 30 },
    ],
  };
  const table = (...rows) => ['Story,Pier,Output Case,Location,P,V2,V3,T,M2,M3', ...rows].join('\n');
  const row = (pier, place = 'Bottom', storey = 'L1') => `${storey},${pier},Dead,${place},-100,7,2,1,5,300`;

  it('takes the foot of each, and turns its axes with the wall', async () => {
    const { model, said } = await add(
      walled,
      'piers.csv',
      table(row('P1', 'Top'), row('P1'), row('P2'), row('Core'), row('Plane')),
    );
    // A positive M3 presses on the +2 end, and a positive M2 on the +3 face. Along Y, axis 3 points to -X.
    const alongX = { Pz: -100, Mx: -5, My: 300, Px: 7, Py: 2 };
    expect(model.loads).toMatchObject([
      { wall: 'P1', ...alongX },
      { wall: 'P2', Pz: -100, Mx: -300, My: -5, Px: -2, Py: 7 },
      { wall: 'Core', ...alongX },
      { wall: 'Plane', Mx: -300, My: -5 },
    ]);
    expect(said).toMatch(/warning: Local axis 2 of Core was taken along X/);
  });

  it('refuses several storeys, and a pier that the model lacks', async () => {
    const cause = async (...rows) => (await refusal(add(walled, 'piers.csv', table(...rows)))).message;
    expect(await cause(row('P1'), row('P1', 'Bottom', 'L2'))).toMatch(/Choose the storey/);
    expect(await cause(row('P1'), row('P9'))).toMatch(/no wall or core named "P9"/);
  });

  it("takes a plain table of walls and columns in the plan's axes", async () => {
    const { model } = await add(walled, 'loads.csv', 'Name,Case,Pz,Mx\nP2,D,-50,20\nA1,D,-80,0');
    expect(model.loads).toEqual([
      { case: 'D', wall: 'P2', Pz: -50, Mx: 20 },
      { case: 'D', column: 'A1', Pz: -80 },
    ]);
  });
});
