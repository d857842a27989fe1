import { add, COLUMN } from '../testing/files';

const SCHEDULE = { kind: 'schedule', units: 'si', code: 'ACI 318-19', steel: { fy: 420 } };
const forces = (...rows) => ['Column,Case,P,Mx', ...rows, ''].join('\n');
const [GRAVITY, WIND] = [forces('C1,Dead,900,0', 'C1,Live,300,0'), forces('C1,Wind,50,200')];
const casesOf = (sets) => sets.map(({ cases }) => Object.keys(cases));
const AS_CASES = { as: 'service-loads' };

describe('a second table of load cases', () => {
  it("joins a member's set, so that wind is combined with dead load", async () => {
    const first = (await add(SCHEDULE, 'a.csv', GRAVITY)).model;
    const { model } = await add(first, 'b.csv', WIND, AS_CASES);
    expect(casesOf(model.forces[0].service)).toEqual([['D', 'L', 'W']]);
  });

  it('stays a set of its own where it repeats a case', async () => {
    const { model } = await add((await add(SCHEDULE, 'a.csv', GRAVITY)).model, 'b.csv', GRAVITY);
    expect(model.forces[0].service).toHaveLength(2);
  });

  it("joins a column's only set, and draws a warning beside several", async () => {
    const withSets = (...service) => add({ ...COLUMN, loads: { service } }, 'b.csv', WIND, AS_CASES);
    expect(casesOf((await withSets({ D: { P: 90 } })).model.loads.service)).toEqual([['D', 'W']]);
    expect((await withSets({ D: { P: 90 } }, { D: { P: 70 } })).said).toMatch(/warning: .*not combined/);
  });
});

describe("a member's own material takes the place of its section's", () => {
  const PROPERTIES = `TABLE: Frame Section Property Definitions - Concrete Rectangular
Name,Material,Depth (mm),Width (mm)
S,C50,500,400
TABLE: Material Properties - Concrete Data
Material,Fc (MPa)
C50,50
C25,25
`;
  it.each([
    ['SAP2000', 'TABLE: Frame Section Assignments\nFrame,AnalSect,MatProp\nC1,S,Default\nC2,S,C25\n'],
    [
      'ETABS',
      'TABLE: Frame Assignments - Section Properties\nLabel,Section Property\nC1,S\nC2,S\n' +
        'TABLE: Frame Assignments - Material Overwrites\nLabel,Material\nC2,C25\n',
    ],
  ])('in %s', async (_, assignments) => {
    const reinforcement = { pattern: 'all-sides-equal', count: 8, size: '#25', cover: 40 };
    const bars = { types: { Bars: { reinforcement } }, members: [{ type: 'Bars' }] };
    const loaded = await add({ ...SCHEDULE, ...bars }, 'a.csv', forces('C1,Dead,900,0', 'C2,Dead,900,0'));
    const { types, members } = (await add(loaded.model, 'b.csv', assignments + PROPERTIES)).model;
    expect(members.slice(1).map(({ names, type }) => [...names, types[type].concrete.fc])).toEqual([
      ['C1', 50],
      ['C2', 25],
    ]);
  });
});
