import { CODES } from '@loadpath/provisions';
import { named, slabOf, umbrella } from '../testing/connections';

const ROOT = Math.sqrt(30);
const loaded = (dead) => [{ ...slabOf([0, 0, 4, 4]), dead }];
/** What crosses the 600 mm square around the umbrella's column, in N, over its area. */
const directStress = (pressure) => (pressure * 1e3 * (16 - 0.36)) / (2400 * 200);
const failed = ({ failures }) => failures.map(({ code }) => code);
const eccentric = [{ case: 'D', at: [3.5, 2], Pz: -80 }];
const mesh = (size, spacing) =>
  ['top', 'bottom'].flatMap((face) => ['x', 'y'].map((direction) => ({ face, direction, size, spacing })));

describe('shear reinforcement', () => {
  it('fails without studs, and with them reaches a section that the concrete holds', async () => {
    expect(failed(await umbrella({ regions: loaded(36) }))).toContain('punching-shear');
    const result = await umbrella({ regions: loaded(36), punching: { reinforcement: 'studs' } });
    const { capacity, reinforcement } = named(result, 'C1').punching;
    const { legs, spacing, extent, rails, outerStress, outerCapacity } = reinforcement;
    expect(failed(result)).not.toContain('punching-shear');
    expect(capacity).toBeCloseTo(0.28 * 0.65 * ROOT + (0.85 * legs * 100 * 350) / (2400 * spacing), 6);
    expect(rails).toHaveLength(legs);

    // The outer section is an octagon, and the load inside it does not cross it.
    const [half, side] = [200 + extent + 100, 400 + 200 * Math.tan(Math.PI / 8)];
    const cut = half - side / 2;
    const shear = 45e-3 * (16e6 - (4 * half ** 2 - 2 * cut ** 2));
    expect(outerStress).toBeCloseTo(shear / (200 * 4 * (side + Math.SQRT2 * cut)), 4);
    expect(outerCapacity).toBeCloseTo(0.19 * 0.65 * ROOT, 6);
  });

  it('says why stirrups cannot help', async () => {
    const { failures } = await umbrella({ regions: loaded(36), punching: { reinforcement: 'stirrups' } });
    expect(failures.find(({ code }) => code === 'punching-shear').message).toMatch(
      /only where d is at least/,
    );
  });
});

describe('drift', () => {
  const aci = { code: 'ACI 318-19', regions: loaded(20) };
  const allowed = 0.035 - directStress(24) / (0.75 * 0.33 * ROOT) / 20;

  it('follows ACI 318-19, 18.14.5 under 1.2D', async () => {
    const passing = await umbrella({ ...aci, punching: { drift: allowed - 1e-4 } });
    expect(named(passing, 'C1').drift.allowed).toBeCloseTo(allowed, 6);
    expect(failed(passing)).not.toContain('punching-drift');
    expect(failed(await umbrella({ ...aci, punching: { drift: allowed + 1e-4 } }))).toContain(
      'punching-drift',
    );
  });

  it('gives studs of 0.29 √f′c out to 4h past that drift', async () => {
    const result = await umbrella({ ...aci, punching: { drift: 0.02, reinforcement: 'studs' } });
    const { legs, spacing, extent, fy } = named(result, 'C1').punching.reinforcement;
    expect(failed(result)).not.toContain('punching-drift');
    expect((legs * 71 * fy) / (2400 * spacing)).toBeGreaterThanOrEqual(0.29 * ROOT);
    expect(extent).toBeGreaterThanOrEqual(1000);
  });

  it("reduces CSA's strength, and allows no drift past 0.025", async () => {
    const studs = (drift) => umbrella({ regions: loaded(20), punching: { drift, reinforcement: 'studs' } });
    const result = await studs(0.02);
    const { drift, punching } = named(result, 'C1');
    const { legs, spacing } = punching.reinforcement;
    expect((0.005 / drift.allowed) ** 0.85).toBeCloseTo(directStress(20) / (0.38 * 0.65 * ROOT), 5);
    const strength = 0.14 * 0.65 * ROOT + (0.85 * legs * 100 * 350) / (2400 * spacing);
    expect(0.25 ** 0.85 * strength).toBeGreaterThanOrEqual(directStress(20));
    expect(failed(result)).not.toContain('punching-drift');
    expect(failed(await studs(0.026))).toContain('punching-drift');
    // 0.912 MPa over RE = 0.308 is more than the 2.67 MPa that studs allow.
    const heavy = await umbrella({ regions: loaded(28), punching: { drift: 0.02, reinforcement: 'studs' } });
    expect(failed(heavy)).toContain('punching-drift');
  });
});

describe('bars at a column', () => {
  it('gives the band γf of the unbalanced moment', async () => {
    const { bands } = named(await umbrella({ loads: eccentric }), 'C1');
    const band = bands.find(({ face, direction }) => face === 'top' && direction === 'x');
    const force = 0.805 * 0.65 * 30 * 1150;
    const block = 210 - Math.sqrt(210 ** 2 - (2 * 90e6) / force);
    expect(band).toMatchObject({
      width: expect.closeTo(1150),
      moment: expect.closeTo(90),
      gammaF: expect.closeTo(0.6),
    });
    expect(band.required).toBeCloseTo((force * block) / (0.85 * 400), 0);
    expect(band.provided + band.extraBars * 1000).toBeGreaterThanOrEqual(band.required);
  });

  it('gives the bottom of the band the moment that lifts one side', async () => {
    const { bands } = named(await umbrella({ loads: [{ case: 'D', at: [3.5, 2], Pz: 160 }] }), 'C1');
    expect(bands.find(({ face, direction }) => face === 'bottom' && direction === 'x').moment).toBeCloseTo(
      180,
    );
  });

  it('adds the least steel of ACI 318-19, 8.6.1.2', async () => {
    const { bands } = named(await umbrella({ code: 'ACI 318-19', regions: loaded(20) }), 'C1');
    expect(bands.map(({ required }) => required)).toEqual(
      [0, 1].map(() => expect.closeTo((5 * directStress(25) * 1150 * 2400) / (0.75 * 40 * 400), 0)),
    );
  });

  it('passes 2 Vse / fy through the faces under CSA, and adds those bars to the floor', async () => {
    const result = await umbrella({ regions: loaded(20) });
    const [{ required, extraBars }] = named(result, 'C1').integrity;
    expect(required).toBeCloseTo((2 * 20e3 * 15.64) / 400 / 4, 1);
    expect(extraBars).toBeGreaterThan(0);
    expect(result.bars.filter(({ purpose }) => purpose === 'integrity')).toHaveLength(2);
  });

  it('takes Vse from the whole live load, though the service combinations take less', async () => {
    const result = await umbrella({
      regions: [{ ...loaded(10)[0], live: 10 }],
      combinations: { service: { S: { D: 1, L: 0.3 } }, ultimate: { U: { D: 1.25, L: 1.5 } } },
    });
    expect(named(result, 'C1').integrity[0].required).toBeCloseTo((2 * 20e3 * 15.64) / 400 / 4, 1);
  });

  it.each([
    ['through the column', 0, ['y'], 2],
    ['on one side alone', 2, ['x', 'y'], 4],
  ])(
    "hangs the slab's own shear on the faces that get bars, with a beam %s",
    async (_, from, ways, faces) => {
      const beams = [{ line: [from, 2, 4, 2], width: 300, depth: 400 }];
      const { integrity, punching } = named(await umbrella({ regions: loaded(20), beams }), 'C1');
      expect(integrity.map(({ direction }) => direction)).toEqual(ways);
      expect(integrity[0].required * faces).toBeCloseTo((2e3 * punching.shear) / 1.25 / 400, 1);
    },
  );

  it('checks given bars, and adds none', async () => {
    const light = await umbrella({ loads: eccentric, provided: mesh('10M', 400) });
    expect(failed(light)).toEqual(expect.arrayContaining(['moment-transfer', 'integrity-steel']));
    expect(named(light, 'C1').bands.every(({ extraBars }) => extraBars === 0)).toBe(true);
    const heavy = failed(await umbrella({ loads: eccentric, provided: mesh('20M', 150) }));
    expect(heavy.filter((code) => code === 'moment-transfer' || code === 'integrity-steel')).toEqual([]);
  });
});

describe.each(CODES)('%s', (code) => {
  const STRENGTHS = { 'ACI 318-95': 0.85 / 3, 'ACI 318-02': 0.25, 'CSA A23.3-94': 0.4 * 0.6 };
  const hasNoDriftRule = code in STRENGTHS;

  it('has its own strength, and checks the drift or says that it has no rule', async () => {
    const result = await umbrella({ code, mesh: { size: 1 }, punching: { drift: 0.004 } });
    const { punching, drift } = named(result, 'C1');
    const multiple = STRENGTHS[code] ?? (code.startsWith('ACI') ? 0.75 * 0.33 : 0.38 * 0.65);
    expect(punching.ratio).toBeCloseTo(directStress(12.5) / (multiple * ROOT), 4);
    expect(drift === undefined).toBe(hasNoDriftRule);
    expect(result.notChecked.some((one) => one.code === 'punching-drift')).toBe(hasNoDriftRule);
  });
});
