import { inUnitSystem } from '@loadpath/contracts';
import { chosenModel, columnModelSchema } from '@loadpath/contracts/column';
import { CODES } from '@loadpath/provisions';
import { analyseColumn, summariseColumn } from '../analyse';
import { bisectedCapacity, sectionAndLoads } from '../testing';
import { analysed, codesOf, columnModel, expectNear } from '../testing/models';

const horizontal = { size: '#4', spacing: 16 };
const bars = (vertical = {}, others = {}) => ({
  pattern: 'wall',
  vertical: { size: '#5', spacing: 18, ...vertical },
  cover: 0.75,
  ...others,
});

/** 18 ft by 10 in, as in StructurePoint's shear wall example, after Wight's Example 18-2. */
const straight = (load = {}, wall = {}, changes = {}) => ({
  concrete: { fc: 4 },
  section: { shape: 'rectangle', width: 216, depth: 10 },
  reinforcement: bars(),
  wall: { height: 54, horizontal, ...wall },
  loads: { factored: [{ P: 207, My: 4000, Vx: 121, ...load }] },
  ...changes,
});

const metric = (code, load = {}, wall = {}) => ({
  units: 'si',
  code,
  concrete: { fc: 30 },
  steel: { fy: 400 },
  section: { shape: 'rectangle', width: 250, depth: 4000 },
  reinforcement: bars({ size: '15M', spacing: 400 }, { cover: 25 }),
  wall: { height: 20, horizontal: { size: '10M', spacing: 300 }, ...wall },
  loads: { factored: [{ P: 2000, Mx: 1000, Vy: 600, ...load }] },
});

const core = (form, load = {}, changes = {}) =>
  straight(
    { P: 1000, My: 0, Vx: 100, Vy: 200, ...load },
    {},
    {
      section: { shape: 'core', form, width: 120, depth: 200, thickness: 10 },
      ...changes,
    },
  );

const check = (result, code) => result.governing.find((each) => each.code === code);
const capacityOf = (model, code = 'wall-shear') => check(analysed(model), code).capacity;
const shears = ({ wall }) => wall.legs.map(({ shear }) => Number((shear?.demand ?? 0).toFixed(6)));
const ROOT = Math.sqrt(4000) / 1000;

describe('published examples', () => {
  it("has the distributed steel of StructurePoint's wall under ACI 318-14", () => {
    const { status, wall } = analysed(straight({}, {}, { code: 'ACI 318-14' }));
    expect(status).toBe('pass');
    expect(wall.legs[0].horizontal).toEqual({
      steelRatio: 0.0025,
      leastSteelRatio: 0.0025,
      spacing: 16,
      maxSpacing: 18,
    });
    expect(wall.legs[0].vertical).toMatchObject({ leastSteelRatio: 0.0025, maxSpacing: 18 });
    expectNear(wall.legs[0].vertical.steelRatio, 0.00344, 2e-3);
  });

  it('has the 1096.6 kN of the worked example at reuven.tools', () => {
    const barSet = [{ name: 'A', diameter: 11.3, area: 100 }];
    const model = {
      ...metric('ACI 318-19', { Vy: 900 }, { horizontal: { size: 'A', spacing: 320 } }),
      concrete: { fc: 28 },
      steel: { fy: 420 },
      section: { shape: 'rectangle', width: 250, depth: 3000 },
      reinforcement: bars({ size: 'A', spacing: 300 }, { cover: 25, barSet }),
    };
    expectNear(capacityOf(model), 1096.625);
  });
});

describe('shear in the plane', () => {
  const steel = 0.0025 * 60;
  it.each([
    ['a slender wall', {}, {}, {}, 0.75 * 2160 * (2 * ROOT + steel)],
    ['a squat wall', {}, { height: 18 }, {}, 0.75 * 2160 * (3 * ROOT + steel)],
    ['hw/ℓw of 1.75', {}, { height: 31.5 }, {}, 0.75 * 2160 * (2.5 * ROOT + steel)],
    ['net tension', { P: -216 }, { height: 18 }, {}, 0.75 * 2160 * (2 * 0.8 * ROOT + steel)],
    ['the upper limit', {}, { horizontal: { size: '#6', spacing: 6 } }, {}, 0.75 * 2160 * 8 * ROOT],
    ['Grade 80, which counts as 60', {}, {}, { steel: { fy: 80 } }, 0.75 * 2160 * (2 * ROOT + steel)],
    ['ACI 318-95', {}, {}, { code: 'ACI 318-95' }, 0.85 * 1728 * (2 * ROOT + steel)],
    ['ACI 318-11', {}, { height: 18 }, { code: 'ACI 318-11' }, 0.75 * 1728 * (2 * ROOT + steel)],
    [
      'the detailed method',
      {},
      { shearMethod: 'detailed' },
      { code: 'ACI 318-14' },
      0.75 * 1728 * (0.6 * ROOT + (216 * (1.25 * ROOT + (0.2 * 207) / 2160)) / (48000 / 121 - 108) + steel),
    ],
  ])('matches the closed form for %s', (_, load, wall, changes, expected) =>
    expectNear(capacityOf(straight(load, wall, changes)), expected),
  );

  it('follows the simplified methods of CSA', () => {
    const [concrete, steel] = [Math.sqrt(30) * 250 * 3.2, (0.85 * 200 * 400 * 3.2) / 300];
    expectNear(capacityOf(metric('CSA A23.3-94')), 0.2 * 0.6 * concrete + steel);
    expectNear(
      capacityOf(metric('CSA A23.3-19')),
      0.18 * 0.65 * concrete + steel / Math.tan((35 * Math.PI) / 180),
    );
    expectNear(capacityOf(metric('CSA A23.3-19', { P: -100 })), steel);
  });

  it.each(CODES)('passes a sound wall, fails an overloaded one, and cites its clauses under %s', (code) => {
    const sound = analysed(metric(code, { Vx: 20 }));
    expect(sound.failures).toEqual([]);
    expect(codesOf(sound.governing)).toEqual(
      expect.arrayContaining(['wall-shear', 'wall-out-of-plane-shear', 'shear-friction']),
    );
    expect(
      sound.governing.filter(({ clause, working }) => !clause.startsWith(`${code}, `) || working.length < 2),
    ).toEqual([]);
    expect(codesOf(analysed(metric(code, { Vx: 2000, Vy: 5000 })).failures)).toEqual(
      expect.arrayContaining(['wall-shear', 'wall-out-of-plane-shear', 'shear-friction']),
    );
  });
});

describe('other strengths', () => {
  // Thirteen bars in each face.
  const yielding = 26 * 0.31 * 60;
  it('finds shear friction from the bars, the joint and the axial load', () => {
    expectNear(capacityOf(straight(), 'shear-friction'), 0.75 * (yielding + 207));
    expectNear(
      capacityOf(straight({ P: -100 }, { joint: 'smooth' }), 'shear-friction'),
      0.6 * (0.75 * yielding - 100),
    );
    expectNear(capacityOf(straight({ P: 3000 }), 'shear-friction'), 0.75 * 0.8 * 2160);
    expectNear(capacityOf(metric('CSA A23.3-14'), 'shear-friction'), 0.65 * (500 + 22 * 200 * 0.4 + 2000));
  });

  it('lets no live load clamp the joint', () => {
    const loads = { service: [{ D: { P: 100, Vx: 50 }, L: { P: 400 } }] };
    const combinations = { ultimate: { U: { D: 1.2, L: 1.6 } } };
    expectNear(
      capacityOf(straight({}, {}, { loads, combinations }), 'shear-friction'),
      0.75 * (yielding + 120),
    );
  });

  it('carries shear across the wall on the depth to one layer', () => {
    const expected = 0.75 * 2 * ROOT * 216 * (10 - 0.75 - 0.5 - 0.3125);
    expectNear(
      capacityOf(straight({ P: 0, Vy: 30 }, {}, { code: 'ACI 318-14' }), 'wall-out-of-plane-shear'),
      expected,
    );
  });

  it('takes no more than 0.9 d across a CSA wall with one curtain', () => {
    const model = {
      ...metric('CSA A23.3-19', { Vx: 100 }),
      section: { shape: 'rectangle', width: 200, depth: 4000 },
      reinforcement: bars({ size: '15M', spacing: 400, layers: 1 }, { cover: 25 }),
    };
    // dv = 90 mm, and β = 230 / 1090.
    expectNear(capacityOf(model, 'wall-out-of-plane-shear'), (0.65 * 230 * Math.sqrt(30) * 4 * 90) / 1090);
  });

  it("lowers CSA's axial cap for a wall without ties", () => {
    const cap = (code, wall = {}) => analysed(metric(code, {}, wall)).factors.axialCap;
    expect([cap('CSA A23.3-04'), cap('CSA A23.3-14'), cap('CSA A23.3-19', { tied: true })]).toEqual([
      0.8, 0.65, 0.7,
    ]);
  });

  it('magnifies a straight wall out of its plane, and checks the legs of a core as bearing walls', () => {
    const slenderness = { x: { length: 16, kBraced: 1 } };
    expect(codesOf(analysed(straight({ P: 2500 }, {}, { slenderness })).failures)).toContain('buckling');
    const leg = check(analysed(core('box', { P: 6000 }, { slenderness })), 'wall-slenderness');
    expectNear(leg.ratio, 6000 / 6000 / (0.55 * 0.65 * 4 * (1 - (192 / 320) ** 2)));
  });
});

describe('rules on bars', () => {
  const failures = (...changes) => codesOf(analysed(straight(...changes)).failures);
  it('asks for more steel where shear is high', () => {
    const light = [{ horizontal: { size: '#4', spacing: 18 } }, { reinforcement: bars({ size: '#4' }) }];
    expect(failures({ Vx: 50, My: 0 }, ...light)).toEqual([]);
    expect(failures({ My: 0 }, ...light)).toEqual(['wall-vertical-steel', 'wall-horizontal-steel']);
  });

  it('asks a squat wall for vertical steel, up to the horizontal steel that it needs', () => {
    const least = (height) =>
      analysed(straight({ Vx: 650 }, { height, horizontal: { size: '#5', spacing: 10 } })).wall.legs[0]
        .vertical.leastSteelRatio;
    expectNear(least(18), (650 / 0.75 / 2160 - 3 * ROOT) / 60);
    expectNear(least(36), 0.0025 + 0.25 * (0.0062 - 0.0025));
  });

  it('fails wide spacing and a missing layer', () => {
    expect(failures({ My: 0 }, {}, { reinforcement: bars({ spacing: 20 }) })).toEqual(['wall-bar-spacing']);
    const single = {
      section: { shape: 'rectangle', width: 216, depth: 12 },
      reinforcement: bars({ spacing: 12, layers: 1 }),
    };
    const wall = { horizontal: { size: '#5', spacing: 12 } };
    expect(failures({ My: 0, Vx: 9 }, wall, single)).toEqual(['wall-curtains']);
    expect(failures({ My: 0, Vx: 9 }, { ...wall, retaining: true }, single)).toEqual([]);
  });

  it('finds a gap in one face of placed bars, however heavy the ends', () => {
    const row = (y, xs) => xs.map((x) => ({ x, y, size: Math.abs(x) > 100 ? '#11' : '#5' }));
    const all = Array.from({ length: 15 }, (_, index) => 15 * index - 105);
    const gapped = all.filter((x) => x !== 30);
    const { wall, failures } = analysed(
      straight({}, {}, { reinforcement: { pattern: 'bars', bars: [...row(3, all), ...row(-3, gapped)] } }),
    );
    expect(codesOf(failures)).toEqual(['wall-bar-spacing']);
    expectNear(wall.legs[0].vertical.steelRatio, (0.31 / 15 + 0.31 / 30) / 10);
  });

  it('holds a pier that is short enough to be a column to 1 % of steel', () => {
    const pier = (width) =>
      failures({ P: 50, My: 0, Vx: 1 }, {}, { section: { shape: 'rectangle', width, depth: 10 } });
    expect([pier(30), pier(36)]).toEqual([['minimum-steel'], []]);
  });

  it('says which bars need ties', () => {
    const ties = (reinforcement) => analysed(straight({}, {}, { reinforcement })).wall.ties;
    expect(ties(bars())).toBeUndefined();
    expect(ties(bars({}, { ends: { count: 6, size: '#8' } }))).toMatchObject({
      around: 'ends',
      size: '#3',
      spacing: 10,
    });
    expect(ties(bars({ size: '#7', spacing: 9 }))).toMatchObject({ around: 'all' });
    expect(
      failures({}, {}, { reinforcement: bars({ size: '#7', spacing: 9 }, { ties: { spacing: 12 } }) }),
    ).toEqual(['tie-spacing']);
  });
});

describe('cores', () => {
  it.each([
    ['L', 3100, [200, 100]],
    ['T', 3100, [200, 100]],
    ['C', 4200, [200, 50, 50]],
    ['I', 4200, [200, 50, 50]],
    ['box', 6000, [100, 100, 50, 50]],
  ])(
    'shares the shear among the legs of the form %s, and finds them again in its polygon',
    (form, Ag, expected) => {
      const named = analysed(core(form, {}, { reinforcement: bars({}, { ends: { count: 6, size: '#6' } }) }));
      expect([named.section.Ag, shears(named), named.failures]).toEqual([Ag, expected, []]);
      const { solids, openings } = named.section;
      const drawn = analysed(
        core(
          form,
          {},
          {
            section: { shape: 'polygon', outline: solids[0], openings },
            reinforcement: {
              pattern: 'bars',
              bars: named.reinforcement.bars.map(({ x, y, size }) => ({ x, y, size })),
            },
          },
        ),
      );
      expect([shears(drawn).sort(), drawn.failures]).toEqual([[...expected].sort(), []]);
      for (const code of ['wall-shear', 'shear-friction'])
        expectNear(check(drawn, code).ratio, check(named, code).ratio);
    },
  );

  it('gives each of two unequal legs the greater of its shares by area and by inertia', () => {
    const legs = [{ line: [5, 5, 5, 195] }, { line: [5, 5, 200, 5] }, { line: [5, 195, 100, 195] }];
    const result = analysed(
      core('C', { Vx: 90, Vy: 0 }, { section: { shape: 'legs', thickness: 10, legs } }),
    );
    expect([result.section.Ag, shears(result)]).toEqual([4800, [0, 80, 30]]);
  });

  it('has the same ratios when it is turned with its loads, and in other units', () => {
    const model = columnModel(core('L', { Mx: 900, My: -700 }));
    const [cosine, sine] = [Math.cos(0.6), Math.sin(0.6)];
    const turn = (x, y) => [x * cosine - y * sine, x * sine + y * cosine];
    const [[Mx, My], [Vx, Vy]] = [turn(900, -700), turn(100, 200)];
    const turned = analysed(core('L', { Mx, My, Vx, Vy }, { transform: { rotate: (0.6 * 180) / Math.PI } }));
    const inSi = analyseColumn(inUnitSystem(columnModelSchema, model, 'si'));
    for (const { code, ratio } of analyseColumn(model).governing) {
      expectNear(check(turned, code).ratio, ratio);
      // The metric edition rounds its constants.
      expectNear(check(inSi, code).ratio, ratio, 0.02);
    }
  });

  it('has the capacity that bisection finds, where the search starts on a sketch of its many bars', () => {
    const { capacity } = sectionAndLoads(columnModel(core('C', {}, { reinforcement: bars({ spacing: 4 }) })));
    expect(capacity.section.sketch).toBeDefined();
    for (let index = 0; index < 12; index++) {
      const load = {
        P: (index / 14 - 0.1) * capacity.reduction.axialCap,
        Mx: Math.cos(index),
        My: Math.sin(index),
      };
      const { Mx, My, phi } = capacity.atAxialLoad(load.P, load.Mx, load.My);
      expectNear(Math.hypot(Mx, My), bisectedCapacity(capacity, load, phi), 1e-3);
    }
  });

  it('takes the web of a barbell through its boundary columns', () => {
    const half = [
      [-100, -12],
      [-76, -12],
      [-76, -5],
      [76, -5],
      [76, -12],
      [100, -12],
    ];
    const section = { shape: 'polygon', outline: [...half, ...half.map(([x, y]) => [-x, -y])] };
    const { wall, notChecked } = analysed(straight({}, {}, { section }));
    expect(wall.legs).toMatchObject([{ from: [-100, 0], to: [100, 0], thickness: 10 }]);
    expect(codesOf(notChecked)).toContain('wall-outside-legs');
  });

  it.each([
    [{ wall: undefined }, /wall.*is needed/],
    [{ section: { shape: 'circle', diameter: 40 } }, /circle/],
    [{ section: { shape: 'legs', legs: [{ line: [0, 0, 90, 50], thickness: 10 }] } }, /along x or y/],
    [{ section: { shape: 'legs', legs: [{ line: [0, 0, 8, 0], thickness: 10 }] } }, /shorter than/],
    [
      {
        section: {
          shape: 'polygon',
          outline: [
            [0, 0],
            [200, 0],
            [0, 200],
          ],
        },
      },
      /wall\.legs/,
    ],
    [{ reinforcement: bars({}, { ends: { count: 80, size: '#8' } }) }, /end zones/],
    [{ reinforcement: bars({}, { ends: { count: 5, size: '#8' } }) }, /multiple of 2/],
    [{ reinforcement: bars({}, { ends: { count: 4, size: '#4' } }) }, /cannot be smaller/],
  ])('refuses %j', (changes, message) => expect(() => analysed(straight({}, {}, changes))).toThrow(message));
});

describe('earthquake', () => {
  it('asks for a special boundary element at the end that is above 0.2 f′c', () => {
    const { wall, warnings, notChecked, checks } = analysed(straight({ P: 600, earthquake: true }));
    const [from, to] = wall.boundaryElements;
    const bending = 48000 / ((10 * 216 ** 2) / 6);
    expectNear(to.stress, 600 / 2160 + bending);
    expectNear(from.stress, 600 / 2160 - bending);
    expect([from.required, to.required]).toEqual([false, true]);
    expectNear(to.length, checks[0].neutralAxis / 2);
    expect(codesOf(warnings)).toEqual(['special-boundary-element']);
    expect(codesOf(notChecked)).toContain('seismic-detailing');
  });

  it('takes the stress in an unsymmetric section about its principal axes', () => {
    const { wall, section } = analysed(core('L', { P: 0, Mx: 1000, earthquake: true }));
    const { Ix, Iy, Ixy, centroid } = section;
    const stress = (x, y) =>
      (12000 * (Ixy * (x - centroid[0]) - Iy * (y - centroid[1]))) / (Ix * Iy - Ixy ** 2);
    expectNear(wall.boundaryElements[0].stress, stress(0, 0));
  });

  it('leaves wind out, and says so where no load is marked', () => {
    const service = (name) => ({ loads: { service: [{ D: { P: 500 }, [name]: { MyTop: 4000 } }] } });
    expect(analysed(straight({}, {}, service('W'))).wall.boundaryElements).toEqual([]);
    expect(
      analysed(straight({}, {}, service('E'))).wall.boundaryElements.map(({ required }) => required),
    ).toEqual([true, true]);
    expect(codesOf(analysed(straight()).notChecked)).toContain('boundary-elements');
  });
});

describe('design', () => {
  it('chooses the thinnest core and the widest horizontal spacing that carry the shear', () => {
    const model = columnModel({
      ...core('C', { Vy: 700, Mx: 9000 }),
      section: { shape: 'core', form: 'C', width: 120, depth: 200, thickness: { min: 8, max: 14, step: 2 } },
      reinforcement: bars(
        { spacing: { min: 12, max: 18, step: 6 } },
        { ends: { count: { min: 0, max: 4 }, size: '#8' } },
      ),
      wall: {
        height: 54,
        horizontal: { size: { min: '#4', max: '#5' }, spacing: { min: 8, max: 18, step: 1 } },
      },
    });
    const result = analyseColumn(model);
    // The upper limit asks for 9.2 in. Then ρt is 0.00567, which #4 bars reach only at 7 in.
    expect([result.status, result.design.section]).toEqual(['pass', { thickness: 10 }]);
    expect(result.wall.horizontal).toMatchObject({ size: '#5', spacing: 10 });
    const again = analyseColumn(chosenModel(model, result));
    expect([again.design, again.governing, again.wall]).toEqual([undefined, result.governing, result.wall]);
  });
});

it.each([{}, core('T')])('summarises a member as its full result has it', (changes) => {
  const factored = Array.from({ length: 12 }, (_, index) => ({
    P: 90 * index,
    MxTop: 300 * Math.sin(index),
    MyBottom: 250 * Math.cos(3 * index),
    Vx: 5 * index,
  }));
  const model = columnModel({
    ...changes,
    slenderness: { x: { length: 15 }, y: { length: 15 } },
    loads: { factored },
  });
  const [{ check: governing, ...summary }, full] = [summariseColumn(model), analyseColumn(model)];
  expect(full).toMatchObject(summary);
  expect(governing).toEqual(full.checks[full.governingCheck]);
  expect(full.checks.every(({ radialRatio }) => radialRatio >= 0)).toBe(true);
});
