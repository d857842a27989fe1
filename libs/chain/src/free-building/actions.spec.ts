import { codesOf, columnOf, FREE_PANEL, freePanel, near, run } from '../testing/run';
import { envelopeOf } from './sway';

const ONE_STOREY = [{ height: 3.25, plan: 'Typical' }];
const combinations = { service: { S: { D: 1, L: 1, W: 0.6 } }, ultimate: { U: { D: 1.2, L: 1, W: 1 } } };

describe('forces from another analysis', () => {
  let result;
  beforeAll(async () => {
    const core = { core: 'Core', thickness: 250 };
    const model = freePanel({
      floors: [{ repeat: 3, height: 3.25, plan: 'Typical' }],
      walls: [
        { name: 'Left', line: [3, 3, 3, 5], ...core },
        { name: 'Right', line: [5, 5, 5, 3], ...core },
      ],
      columnActions: [
        { case: 'W', MyTop: -10, MyBottom: -10 },
        { case: 'W', at: 'A', storeys: 1, P: -25, MyTop: -30 },
      ],
      wallActions: [{ case: 'W', storeys: 1, MyBottom: -400, Vx: 60 }],
      foundation: { thickness: 700, soil: { ks: 30_000 }, mesh: { size: 1.5 } },
      combinations,
    });
    result = await run(model);
  });

  it('reach the columns, and equal floors take the greatest of their moments', () => {
    expect(columnOf(result, 'A', 1).loads.W).toMatchObject({
      P: -25,
      MyTop: -40,
      MyBottom: -10,
      Vx: near(50 / 3.25),
    });
    const [{ storeys, model, result: floor }] = result.floorDesigns;
    expect([storeys, model.swayMoments.map(({ My }) => My)]).toEqual([
      [1, 2],
      [50, 20, 20, 20],
    ]);
    const ratioAt = (name) => floor.connections.find((connection) => connection.name === name).punching.ratio;
    expect(ratioAt('A')).not.toEqual(near(ratioAt('C'), 0.05));
  });

  it("part a core's moment between its walls as plane sections do", () => {
    // Each wall has 0.5 m² at 1 m from the centroid. The wind blows along +X, so it lifts the left one.
    const force = (400 * 0.5) / (2 * 0.5 + (2 * 2 * 0.25 ** 3) / 12);
    expect(result.walls.slice(0, 2).map(({ loads }) => loads.W.P)).toEqual([near(-force), near(force)]);
  });

  it('reach the foundation, and are summed by storey', () => {
    const shear = 60 + (4 * 20 + 30) / 3.25;
    const overturning = 400 + 4 * 10 + 25 * 3;
    expect(result.balance.actions.at(-1)).toEqual({
      storey: 1,
      case: 'W',
      P: -25,
      Vx: near(shear),
      Vy: 0,
      Mx: near(-75),
      My: near(overturning),
    });
    expect(result.foundation.cases.find(({ name }) => name === 'W').Fz).toEqual(near(25));
    expect(result.foundationModel.loads).toContainEqual(
      expect.objectContaining({ case: 'W', wall: 'Core', My: 400, Px: 60 }),
    );
  });

  it('are missed by name where a member has none', () => {
    expect(result.warnings.find(({ code }) => code === 'actions-missing').place).toBe(
      'walls of storeys 2 to 3',
    );
  });
});

it('fails where no ultimate combination holds any of the actions', async () => {
  const { failures, notChecked } = await run(
    freePanel({ floors: ONE_STOREY, columnActions: [{ case: 'W', MyTop: -10, MyBottom: -10 }] }),
  );
  expect(codesOf(failures)).toContain('case-not-combined');
  expect(codesOf(notChecked)).not.toContain('gravity-sway');
});

it('says what force holds a floor that would sway under its own load', async () => {
  const columns = { ...FREE_PANEL.columns, positions: [{ name: 'A', at: [2, 1] }] };
  const plans = { Typical: { regions: [{ rect: [0, 0, 3, 2], thickness: 250, dead: 1, live: 2 }] } };
  const { notChecked } = await run(freePanel({ floors: ONE_STOREY, columns, plans }));
  // 54 kN at 0.5 m from a propped cantilever, whose shear is 1.5 M / H.
  expect(notChecked.find(({ code }) => code === 'gravity-sway').message).toContain('12.46 kN');
});

it('keeps apart floors whose sway moments oppose each other', () => {
  const moments = (Mx, My) => [{ case: 'W', column: 'A', Mx, My }];
  expect(envelopeOf(moments(1, 30), moments(-2, 50))).toEqual(moments(-2, 50));
  expect(envelopeOf(moments(1, 30), moments(1, -50))).toBeUndefined();
});

it('sizes a footing for the allowable pressure, and turns it with its column', async () => {
  const positions = FREE_PANEL.columns.positions.map((column) => ({
    ...column,
    angle: column.name === 'A' ? 45 : 0,
  }));
  const { footings, foundationModel, foundation, columns } = await run(
    freePanel({
      floors: ONE_STOREY,
      floorDesign: { mesh: { size: 2 }, patterns: false },
      columns: { ...FREE_PANEL.columns, positions },
      foundation: {
        type: 'footings',
        thickness: 500,
        soil: { ks: 30_000, allowable: 100 },
        mesh: { size: 0.6 },
      },
    }),
  );
  const { D, L } = columns[3].loads;
  const moment =
    Math.abs(D.MxBottom + L.MxBottom + (D.Vy + L.Vy) / 2) +
    Math.abs(D.MyBottom + L.MyBottom - (D.Vx + L.Vx) / 2);
  const bears = (side) => {
    const [mean, swing] = [(D.P + L.P) / side ** 2 + 12, (6 * moment) / side ** 3];
    return mean + swing <= 100 && swing <= mean;
  };
  const { length } = footings[3];
  expect([bears(length), bears(length - 0.1)]).toEqual([true, false]);
  expect(foundationModel.regions[0].polygon[0]).toEqual([near(1), near(1 - footings[0].length / Math.SQRT2)]);
  expect(codesOf(foundation.failures)).not.toContain('soil-pressure');
});

it('counts the piles of each cap for their capacity', async () => {
  const pile = {
    section: { shape: 'circle', diameter: 300 },
    stiffness: 100,
    capacity: 70,
    spacing: 0.9,
    edge: 0.4,
  };
  const { footings, foundation, balance, columns } = await run(
    freePanel({
      floors: ONE_STOREY,
      foundation: { type: 'pile-caps', thickness: 700, pile, mesh: { size: 0.8 } },
    }),
  );
  const { D, L } = columns[3].loads;
  const moment = Math.abs(D.MxBottom + L.MxBottom + 0.7 * (D.Vy + L.Vy));
  // Three rows of two, under that moment both ways.
  const ofSix = (D.P + L.P + 2.6 * 1.7 * 0.7 * 24) / 6 + moment / (4 * 0.9) + moment / (6 * 0.45);
  expect([ofSix > 70, ...footings.map(({ piles }) => piles)]).toEqual([true, 9, 9, 9, 9]);
  expect(Math.max(...foundation.combinations[0].piles.map(({ reaction }) => reaction))).toBeLessThan(70);
  expect(balance.combinations[0].difference).toEqual(near(0));
});

it('grows a section with a range until the column passes', async () => {
  const side = { min: 300, max: 600, step: 100 };
  const { columns, passes, floorDesigns } = await run(
    freePanel({
      floors: ONE_STOREY,
      columns: { positions: FREE_PANEL.columns.positions, section: { shape: 'circle', diameter: side } },
      loadCases: { Tower: { type: 'dead' } },
      columnActions: [{ case: 'Tower', at: 'A', P: 2500 }],
    }),
  );
  expect([passes, columns[0].status, columns[1].section.diameter]).toEqual([2, 'pass', 300]);
  expect(floorDesigns[0].model.columns[0].section).toEqual(columns[0].section);
  expect(columns[0].section.diameter).toBeGreaterThan(300);
});

it('says that wind on a roof is not joined to lateral wind, and which actions no combination has', async () => {
  const uplift = { case: 'Wup', rect: [0, 0, 8, 8], wz: 1 };
  const { status, notChecked } = await run(
    freePanel({
      plans: { Typical: { ...FREE_PANEL.plans.Typical, loads: [uplift] } },
      floors: ONE_STOREY,
      loadCases: { Wup: { type: 'wind' } },
      columnActions: ['W', 'E'].map((name) => ({ case: name, MyTop: 5 })),
      combinations: { ultimate: { U1: { D: 1.2, L: 1, W: 1 }, U2: { D: 0.9, Wup: 1 } } },
    }),
  );
  expect([status, ...codesOf(notChecked)]).toEqual(
    expect.arrayContaining(['pass', 'wind-not-joined', 'actions-not-combined']),
  );
});
