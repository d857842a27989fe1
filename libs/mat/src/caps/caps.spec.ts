import { CODES } from '@loadpath/provisions';
import { codesOf, expectWithin, run, square } from '../testing/mats';
import { CapTruss } from './truss';

const degrees = (angle: number) => (180 * angle) / Math.PI;

const cap = (pattern: number, changes = {}, group = {}) => {
  const half = pattern <= 4 ? 3.5 : 5;
  return run({
    regions: [{ rect: [-half, -half, half, half], thickness: 48 }],
    mesh: { size: 2.5 },
    element: 'thick',
    reinforcement: { bottom: { x: 8, y: 8 } },
    columns: [{ at: [0, 0], section: square(24), spread: true }],
    pileGroups: [
      { column: 'C1', pattern, spacing: 3.5, section: square(14), stiffness: 500, embedment: 4, ...group },
    ],
    restraints: pattern === 2 ? [{ at: [0, 0], fix: ['Rx'] }] : [],
    loads: [{ case: 'D', column: 'C1', Pz: -120 * pattern }],
    ...changes,
  });
};

describe('a deep cap by struts and ties', () => {
  // "Design of 2 piles cap for compressive axial loads", a strut-and-tie calculation sheet, v1.0 of 2016-04-23,
  // at scribd.com/document/475864578. Its model 1, and the node over a pile in its combined model.
  it('has the forces and the stresses of a published two-pile cap', () => {
    const pile = (x: number) => ({
      at: [x, 0],
      side: 300 * Math.sqrt(Math.PI),
      tolerance: 0,
      belowTies: 150,
    });
    const truss = new CapTruss([500, 500], [pile(-750), pile(750)]);
    const forces = truss.forces([1148.5e3, 1148.5e3], 800);
    expect(degrees(forces.struts[0].angle)).toBeCloseTo(52.0, 1);
    expectWithin(forces.ties[0], 897e3, 1e-3);
    expectWithin(forces.struts[0].force, 1457e3, 1e-3);
    const { bearing, upright, struts } = truss.stressesAtColumn(forces, [500, 500], 100);
    expect([bearing[0], upright, struts[0]].map((stress) => stress.toFixed(1))).toEqual([
      '9.2',
      '17.9',
      '11.3',
    ]);
    const [whole] = truss.forces([1500e3, 1500e3], 733).struts;
    expectWithin(whole.force, 1971e3, 1e-3);
    expect(whole.force / truss.areaAtPile(0, whole)).toBeCloseTo(6.2, 1);
  });

  // With piles at s = 42 in and quarter points at 6 in: Σ a over the piles on one side, along X and along Y.
  it.each([
    [2, 15, 0],
    [4, 2 * 15, 2 * 15],
    [5, 2 * 23.7, 2 * 23.7],
    [6, 2 * 36, 3 * 15],
    [7, 36 + 2 * 15, 2 * 30.37],
    [8, 2 * 36 + 15, 3 * 30.37],
    [9, 3 * 36, 3 * 36],
  ])('ties %d piles, with bars to match and no top steel', async (piles, ...arms) => {
    const { strutAndTie, design, bars, failures, notChecked } = await cap(piles, {}, { stiffness: 5 });
    const [{ ties, leverArm, bands, struts }] = strutAndTie;
    expect(struts).toHaveLength(piles);
    expectWithin(ties.x.force, (120 * arms[0]) / leverArm, 0.003);
    expectWithin(ties.y.force, (120 * arms[1]) / leverArm, 0.003);
    expectWithin(ties.x.area, ties.x.force / 45, 1e-6);
    expect(bands.filter(({ provided, required }) => provided < required)).toEqual([]);
    expect([design.top.x.maxArea, design.top.y.maxArea]).toEqual([0, 0]);
    expect(bars.map(({ face }) => face)).not.toContain('top');
    expect(codesOf([...failures, ...notChecked]).filter((code) => /^(tie|deep)/.test(code))).toEqual([]);
  });

  it('counts only the bars that run the whole of a tie', async () => {
    const bars = (direction, rect?) => ({ face: 'bottom', direction, size: '#6', spacing: 12, rect });
    const broken = [bars('x', [-3.5, -3.5, -0.2, 3.5]), bars('x', [0.2, -3.5, 3.5, 3.5])];
    const provided = [bars('x'), ...broken, bars('y')];
    const [{ bands }] = (await cap(4, { provided, liveLoadReserve: false })).strutAndTie;
    expectWithin(bands.find(({ direction }) => direction === 'x').provided, 3.5 * 0.44, 1e-3);
  });

  it('ties three piles along the sides of their triangle', async () => {
    const [{ members, leverArm }] = (await cap(3, { mesh: { size: 0.5 } }, { stiffness: 5 })).strutAndTie;
    for (const { force } of members)
      expectWithin(force, (120 * (42 / Math.sqrt(3) - 6)) / Math.sqrt(3) / leverArm, 0.003);
  });

  it('sizes a tie for the heavier side under a moment, and for piles out of place', async () => {
    const loads = [{ case: 'D', column: 'C1', Pz: -480, My: 140 }];
    // Each pile takes 120 ± 20 kip, and 480 × 3 × 21 √2 / (4 × 21²) more at 3 in out of place.
    const [{ ties, leverArm }] = (await cap(4, { loads }, { tolerance: 3 })).strutAndTie;
    expectWithin(ties.x.force, (2 * (140 + 24.24) * 18) / leverArm, 0.003);
  });

  it('fails given bars that are too few, or are not anchored', async () => {
    const provided = (size, hooks) =>
      ['x', 'y'].map((direction) => ({ face: 'bottom', direction, size, spacing: 12, hooks }));
    const failed = async (...bars) => codesOf((await cap(4, { provided: provided(...bars) })).failures);
    expect(await failed('#4', true)).toContain('tie');
    expect(await failed('#10', false)).toContain('tie-anchorage');
    expect(await failed('#10', true)).toEqual([]);
  });

  it('keeps the top steel where a pile pulls', async () => {
    const loads = [{ case: 'D', column: 'C1', Pz: -40, My: 900 }];
    const { design, notChecked } = await cap(
      4,
      { loads, design: { strutAndTie: 'alone' } },
      { tension: true },
    );
    expect(design.top.x.maxArea).toBeGreaterThan(0);
    expect(codesOf(notChecked)).toContain('deep-pile-cap');
  });

  it('has top steel for a load on an overhang, where its truss cannot stand for shear', async () => {
    const { bands, failures } = await cap(4, {
      mesh: { size: 0.5 },
      loads: [
        { case: 'D', column: 'C1', Pz: -480 },
        { case: 'D', line: [3.5, -3.5, 3.5, 3.5], wz: -40 },
      ],
      design: { strutAndTie: 'alone' },
    });
    const top = bands.find(({ face, direction }) => face === 'top' && direction === 'x');
    // 280 kip, 14 in beyond the piles' faces.
    expectWithin(top?.moment, (280 * 14) / 12, 0.02);
    expect(codesOf(failures)).toContain('truss-or-shear');
  });

  it('can stand in place of the checks of shear, or be turned off', async () => {
    const alone = await cap(4, { design: { strutAndTie: 'alone' } });
    expect([alone.punching, alone.oneWayShear, alone.strutAndTie[0].replacesShear]).toEqual([[], [], true]);
    const none = await cap(4, { design: { strutAndTie: 'none' } });
    expect([none.strutAndTie, codesOf(none.warnings).includes('deep-pile-cap')]).toEqual([undefined, true]);
  });

  it.each(CODES)('has the strength of a node over a pile under %s', async (code) => {
    const [{ nodes }] = (await cap(4, { code })).strutAndTie;
    const byEdition = {
      'ACI 318-95': 0.85 * 0.51,
      'ACI 318-19': 2 * 0.75 * 0.51,
      'CSA A23.3-94': 0.65 * 0.6,
    };
    const share = byEdition[code] ?? (code.startsWith('ACI') ? 0.75 * 0.51 : 0.65 * 0.65);
    expect(nodes[1]).toMatchObject({ type: 'CTT', capacity: expect.closeTo(4 * share, 6) });
  });
});
