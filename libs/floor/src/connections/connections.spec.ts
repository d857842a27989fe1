import { DEPTHS, designed, named, slabOf, umbrella } from '../testing/connections';
import { columnAt } from '../testing/floors';

const gammaV = (b1, b2) => 1 - 1 / (1 + (2 / 3) * Math.sqrt(b1 / b2));
const near = (value, expected, share = 1e-4) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(share * Math.abs(expected));
const CSA_VC = 0.38 * 0.65 * Math.sqrt(30);

describe('punching at a column, from statics', () => {
  it('takes the reaction less the load inside, and both moments, at an interior column', async () => {
    const result = await umbrella({ loads: [{ case: 'D', at: [3.5, 1], Pz: -16 }] });
    const { punching } = named(result, 'C1');
    const shear = 200 + 20 - 12.5 * 0.6 ** 2;
    const J = (2 * 200 * 600 ** 3) / 3 + (600 * 200 ** 3) / 6;
    near(punching.shear, shear);
    near(punching.My, 30);
    near(punching.Mx, -20);
    near(punching.stress, (shear * 1e3) / (2400 * 200) + (0.4 * 50e6 * 300) / J);
    near(punching.capacity, CSA_VC);
    expect(punching.peakAt).toEqual([expect.closeTo(2.3), expect.closeTo(1.7)]);
    expect(punching).toMatchObject({ location: 'interior', face: 'top', combination: 'U' });
  });

  it('opens the section of a column that is flush with an edge', async () => {
    const { punching } = named(
      await umbrella({ regions: [slabOf([0, 0, 2, 4])], columns: [columnAt(0.2, 2)] }),
      'C1',
    );
    const inside = 12.5 * 0.5 * 0.6;
    const centroid = (1000 * 250 + 600 * 500) / 1600;
    const moment = 100e3 * (1000 - centroid) - inside * 1e3 * (250 - centroid);
    const J =
      2 * ((200 * 500 ** 3) / 12 + (500 * 200 ** 3) / 12 + 1e5 * (centroid - 250) ** 2) +
      12e4 * (500 - centroid) ** 2;
    const [direct, gradient] = [((100 - inside) * 1e3) / 32e4, (gammaV(500, 600) * moment) / J];
    expect(punching).toMatchObject({ location: 'edge', perimeter: expect.closeTo(1600) });
    near(punching.My, moment / 1e6);
    near(punching.stress, Math.max(direct + gradient * (500 - centroid), gradient * centroid - direct));
  });

  it('checks a corner column on two sides, and under CSA across the diagonal', async () => {
    const corner = named(
      await umbrella({ regions: [slabOf([0, 0, 2, 2])], columns: [columnAt(0.2, 0.2)] }),
      'C1',
    );
    const [shear, moment] = [50e3 - 3125, 50e3 * 625 + 3125 * 125];
    const J = (200 * 500 ** 3) / 12 + (500 * 200 ** 3) / 12 + 2 * 1e5 * 125 ** 2;
    expect(corner.punching.location).toBe('corner');
    near(corner.punching.stress, shear / 2e5 + (2 * 0.4 * moment * 125) / J);
    near(corner.cornerShear.shear, shear / 1e3);
    near(corner.cornerShear.capacity, (0.65 * 0.21 * Math.sqrt(30) * (800 * Math.SQRT2 + 200) * 180) / 1e3);
  });

  it('takes a column that hangs over the edge', async () => {
    const { punching } = named(
      await umbrella({
        regions: [slabOf([0, 0, 2, 4])],
        columns: [columnAt(-0.05, 2)],
        loads: [{ case: 'D', column: 'C1', Pz: -500 }],
      }),
      'C1',
    );
    near(punching.perimeter, 600 + 2 * 250);
    near(punching.shear, 100 - 12.5 * 0.25 * 0.6);
  });

  it('resolves the moment into the axes of a turned column', async () => {
    const column = { ...columnAt(2, 2), angle: 30, section: { shape: 'rectangle', width: 600, depth: 300 } };
    const { punching } = named(
      await umbrella({
        columns: [column],
        loads: [{ case: 'D', at: [3.5, 2], Pz: -16 }],
      }),
      'C1',
    );
    const J = (b1, b2) => (200 * b1 ** 3 + b1 * 200 ** 3) / 6 + (200 * b2 * b1 ** 2) / 2;
    const along = (gammaV(800, 500) * 30e6 * Math.cos(Math.PI / 6) * 400) / J(800, 500);
    const across = (gammaV(500, 800) * 15e6 * 250) / J(500, 800);
    near(punching.stress, 215e3 / (2600 * 200) + along + across);
    near(punching.angle, 30);
  });

  it('deducts the part of a line load that lies inside, and sees uplift', async () => {
    const result = await umbrella({
      loads: [
        { case: 'D', line: [0, 2.25, 4, 2.25], wz: -8 },
        { case: 'W', rect: [0, 0, 4, 4], wz: 40 },
      ],
      combinations: { ultimate: { U: { D: 1.25 }, Up: { D: 1, W: 1 } } },
      reinforcement: { ...DEPTHS, bottom: { x: 60, y: 80 } },
    });
    const { punching } = named(result, 'C1');
    expect(punching).toMatchObject({ combination: 'Up', face: 'bottom', depth: expect.closeTo(180) });
    near(punching.shear, 30 * (16 - 0.58 ** 2) - 8 * (4 - 0.58));
  });

  it('leaves out the shadow of an opening', async () => {
    const { punching } = named(
      await umbrella({
        regions: [slabOf([0, 0, 4, 4]), { rect: [2.6, 1.8, 3, 2.2], opening: true }],
      }),
      'C1',
    );
    near(punching.perimeter, 2400 - 200);
  });

  it('leaves to beams what they carry, and keeps the moments in balance', async () => {
    const beams = [
      { line: [0, 2, 4, 2], width: 300, depth: 600 },
      { line: [2, 0, 2, 4], width: 300, depth: 600 },
    ];
    const result = await umbrella({
      beams,
      loads: [{ case: 'D', at: [3.5, 3], Pz: -40 }],
    });
    const { punching, integrity } = named(result, 'C1');
    near(punching.shear + punching.beamShear, 250 - 4.5);
    expect(punching.beamShear).toBeGreaterThan(punching.shear);
    expect(Math.abs(punching.My)).toBeLessThan(0.4 * 75);
    expect(integrity).toEqual([]);
  });

  it("treats four corners alike where the beams' centrelines are the slab's edges", async () => {
    const corners = [
      [0, 0],
      [5, 0],
      [5, 5],
      [0, 5],
    ];
    const { connections } = await designed({
      regions: [slabOf([0, 0, 5, 5])],
      columns: corners.map(([x, y]) => columnAt(x, y)),
      beams: [
        [0, 1],
        [1, 2],
        [3, 2],
        [0, 3],
      ].map(([from, to]) => ({
        line: [...corners[from], ...corners[to]],
        width: 350,
        depth: 600,
      })),
    });
    const [first, ...others] = connections.map(({ punching }) => punching);
    expect(first.beamShear).toBeGreaterThan(2 * first.shear);
    for (const { shear, ratio } of others) {
      near(shear, first.shear);
      near(ratio, first.ratio);
    }
  });

  it("takes a beam's torque off the slab's moment", async () => {
    const beams = [{ line: [0, 2, 4, 2], width: 400, depth: 600 }];
    const { punching } = named(
      await umbrella({ beams, loads: [{ case: 'D', at: [3.5, 3.5], Pz: -40 }] }),
      'C1',
    );
    expect(punching.Mx).toBeGreaterThan(0);
    expect(punching.Mx).toBeLessThan(0.9 * 75);
  });

  it('punches through a beam that is wide enough, at its depth', async () => {
    const { punching } = named(
      await umbrella({ beams: [{ line: [0, 2, 4, 2], width: 1200, depth: 400 }] }),
      'C1',
    );
    near(punching.shear, 195.5);
    near(punching.depth, 350);
  });
});

describe('other places that punch', () => {
  it('checks under a planted column and a heavy point load, and lists no light one', async () => {
    const planted = { ...columnAt(4, 4), below: undefined };
    const result = await designed({
      columns: [columnAt(1, 1), columnAt(7, 1), columnAt(1, 7), columnAt(7, 7), planted],
      loads: [
        { case: 'D', column: 'C5', Pz: -400, My: 40 },
        { case: 'D', at: [4, 1.5], Pz: -200 },
        { case: 'D', at: [2.5, 6], Pz: -2 },
      ],
    });
    const { punching } = named(result, 'C5');
    expect(punching.face).toBe('bottom');
    near(punching.stress, 504.5e3 / 48e4 + (0.4 * 50e6 * 300) / 2.96e10);
    near(named(result, 'load 2').punching.stress, 250.5e3 / (808 * 200), 1e-3);
    expect(named(result, 'load 3')).toBeUndefined();
    expect(result.failures.map(({ place }) => place)).toContain('load 2');
  });

  it('checks around a drop at the depth of the slab', async () => {
    const result = await umbrella({
      regions: [slabOf([0, 0, 4, 4]), { rect: [1.3, 1.3, 2.7, 2.7], thickness: 400 }],
    });
    near(named(result, 'C1').punching.depth, 350);
    const { punching } = named(result, 'C1 drop');
    near(punching.stress, (12.5e3 * (16 - 1.6 ** 2)) / (6400 * 200));
    near(punching.capacity, (0.19 + (4 * 200) / 6400) * 0.65 * Math.sqrt(30));
  });

  it('checks beyond the steps of a band', async () => {
    const result = await umbrella({
      regions: [slabOf([-4, 0, 8, 4]), { rect: [-4, 1.4, 8, 2.6], thickness: 400 }],
    });
    const { punching } = named(result, 'C1 step');
    near(punching.shear, 12.5 * (48 - 1.4 ** 2));
    near(punching.perimeter * punching.depth, 2 * 1200 * 350 + (5600 - 2400) * 200);
  });

  it('checks close columns on one perimeter', async () => {
    const { punching } = named(
      await umbrella({ columns: [columnAt(1.75, 2), columnAt(2.25, 2)] }),
      'C1 + C2',
    );
    near(punching.directStress, (200e3 - 12.5e3 * 1.1 * 0.6) / (3400 * 200));
  });

  const wall = (line, more = {}) => ({ line, thickness: 300, below: { height: 3 }, ...more });

  it('gives each end of a short wall half of the load', async () => {
    const result = await umbrella({ columns: [], walls: [wall([1.7, 2, 2.3, 2])] });
    for (const name of ['W1 start', 'W1 end']) {
      const { punching } = named(result, name);
      near(punching.perimeter, 2 * 400 + 500);
      near(punching.shear, (200 - 12.5 * 0.8 * 0.5) / 2, 0.03);
      expect(punching.stress).toBeGreaterThanOrEqual(punching.directStress);
    }
  });

  it('checks a short wall whole too, with the strength of its proportions', async () => {
    const { punching } = named(await umbrella({ columns: [], walls: [wall([1.4, 2, 2.6, 2])] }), 'W1');
    near(punching.stress, (1e3 * (200 - 12.5 * 1.4 * 0.5)) / (3800 * 200), 1e-3);
    near(punching.capacity, 0.19 * (1 + 2 / 4) * 0.65 * Math.sqrt(30));
  });

  it('checks short walls that are joined on one perimeter', async () => {
    const walls = [wall([1.5, 2, 2.5, 2]), wall([2, 2, 2, 2.6])];
    const { punching } = named(await umbrella({ columns: [], walls }), 'W1 + W2');
    // The hull has 0.5925 m² and sides of 3.04 m, and the perimeter is 0.1 m outside it.
    near(punching.shear, 200 - 12.5 * (0.5925 + 0.304 + Math.PI * 0.01), 1e-3);
  });

  it('finds the corners and free ends of walls, and says why an end at the edge has no section', async () => {
    const walls = [wall([2, 2, 6, 2]), wall([2, 2, 2, 8]), wall([4, 2, 4, 5])];
    const { connections } = await designed({ columns: [columnAt(7, 7)], walls });
    expect(connections.map(({ name, punching }) => [name, punching?.location])).toEqual([
      ['C1', expect.any(String)],
      ['W1/W2 corner', 'corner'],
      ['W1 end', expect.any(String)],
      ['W2 end', undefined],
      ['W3 end', expect.any(String)],
    ]);
    expect(connections[3].note).toMatch(/one-way shear/);
  });

  it("stops a column's perimeter at a wall, and measures what crosses the rest", async () => {
    const result = await umbrella({
      columns: [columnAt(1.5, 2, 600), columnAt(2.5, 2, 600)],
      walls: [wall([1.5, 2, 2.5, 2], { thickness: 600 })],
    });
    const { punching } = named(result, 'C1');
    expect(named(result, 'W1 start').note).toMatch(/column C1/);
    expect(punching.gammaVx).toBe(1);
    expect(punching.shear).toBeGreaterThan(40);
    expect(punching.shear).toBeLessThan(100);
  });

  it('checks a column that ends a wall of its own thickness', async () => {
    const columns = [columnAt(1.85, 2, 300), columnAt(2.15, 2, 300)];
    const { punching } = named(await umbrella({ columns, walls: [wall([1.7, 2, 2.3, 2])] }), 'C1 + C2');
    near(punching.perimeter, 2600);
    near(punching.shear, 200 - 12.5 * 0.8 * 0.5, 0.02);
  });

  it('checks a capital, the drop around it and the slab around that', async () => {
    const regions = [
      slabOf([0, 0, 4, 4]),
      { rect: [1, 1, 3, 3], thickness: 350 },
      { rect: [1.5, 1.5, 2.5, 2.5], thickness: 600 },
    ];
    const { connections } = await umbrella({ regions });
    expect(connections.map(({ name, punching }) => [name, Math.round(punching.perimeter)])).toEqual([
      ['C1', 4 * 950],
      ['C1 drop', 4 * 1300],
      ['C1 drop 2', 4 * 2200],
    ]);
  });

  it('says that a point restraint is not checked', async () => {
    const result = await umbrella({ restraints: [{ at: [3.5, 3.5], fix: ['Dz'] }] });
    expect(result.notChecked).toContainEqual(
      expect.objectContaining({ code: 'punching-shear', place: 'R1' }),
    );
  });
});
