import { Findings, inModelUnits } from '@loadpath/contracts';
import { floorBeamDesignSchema, type FloorInput } from '@loadpath/contracts/floor';
import { floorBasis } from '../basis';
import { analysisOf, columnAt } from '../testing/floors';
import { designBeams } from './design';

async function designed(changes: Partial<FloorInput>) {
  const analysis = await analysisOf({ mesh: { size: 0.5 }, ...changes });
  const { units } = analysis.floor.model;
  const findings = new Findings(units);
  const { results } = designBeams(analysis, floorBasis(analysis.floor, findings));
  const verdict = findings.verdict();
  return {
    beams: results.map((beam) => inModelUnits(floorBeamDesignSchema, beam, units)),
    failures: verdict.failures.map(({ code }) => code),
    verdict,
  };
}

const near = (actual: number, expected: number, share = 0.01) =>
  expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

/** A 400 by 600 beam with no flanges on knife edges, under ACI 318-14 and a factor of 1. */
const bare = (length: number, loads: FloorInput['loads'], at = [0, length]): Partial<FloorInput> => ({
  code: 'ACI 318-14',
  steel: { fy: 420 },
  regions: [{ rect: [0, -0.2, length, 0.2], thickness: 100 }],
  columns: [],
  restraints: at.map((x) => ({ line: [x, -0.2, x, 0.2], fix: ['Dz', 'Rx'] })),
  beams: [{ line: [0, 0, length, 0], width: 400, depth: 600 }],
  combinations: { ultimate: { U: { D: 1 } } },
  loads,
});
const uniform = (length: number, w: number): FloorInput['loads'] => [
  { case: 'D', line: [0, 0, length, 0], wz: -w },
];

describe('a simply supported beam', () => {
  it('has w l² / 8, the steel of the stress block, and the stirrups for the shear at d', async () => {
    const { beams, failures } = await designed(bare(8, uniform(8, 60)));
    const [{ bottom, shear, stirrups, torsion }] = beams[0].spans;
    near(bottom.moment, 480);
    const d = bottom.depth;
    near(
      bottom.flexure,
      ((0.85 * 30 * 400 * d) / 420) * (1 - Math.sqrt(1 - (2 * 480e6) / (0.9 * 0.85 * 30 * 400 * d * d))),
      0.015,
    );
    near(shear.shear, 60 * (4 - 0.51), 0.02);
    near(shear.concreteCapacity, (0.75 * 0.17 * Math.sqrt(30) * 400 * shear.depth) / 1000);
    expect(stirrups.every(({ spacing }) => spacing <= d / 2)).toBe(true);
    expect([stirrups[0].from, stirrups.at(-1)?.to].map((it) => Number(it?.toFixed(2)))).toEqual([0, 8]);
    expect(torsion).toBeUndefined();
    expect(failures).toEqual([]);
  });

  it('has the whole of P a b / l under a point load that misses the coarse mesh', async () => {
    const { beams } = await designed({
      ...bare(8, [{ case: 'D', at: [3.3, 0], Pz: -200 }]),
      mesh: { size: 2 },
    });
    near(beams[0].spans[0].bottom.moment, (200 * 3.3 * 4.7) / 8);
  });

  it.each<[string, NonNullable<FloorInput['loads']>[number]]>([
    ['a line load across it', { case: 'D', line: [0.35, -0.4, 0.35, 0.4], wz: -250 }],
    ['a small area load', { case: 'D', rect: [0.3, -0.4, 0.4, 0.4], wz: -2500 }],
    ['a point load beside its web', { case: 'D', at: [0.35, 0.23], Pz: -200 }],
  ])('takes the shear at its end where %s lies within d', async (_, load) => {
    const { beams } = await designed({
      ...bare(4, [load]),
      regions: [{ rect: [0, -0.4, 4, 0.4], thickness: 100 }],
      mesh: { size: 0.2 },
    });
    near(beams[0].spans[0].shear.shear, (200 * 3.65) / 4, 0.1);
  });

  it('has w l / 2 at its ends, however coarse the mesh', async () => {
    const { beams } = await designed({ ...bare(8, uniform(8, 60)), mesh: { size: 2 } });
    const { diagram } = beams[0].spans[0];
    near(-diagram[0].shear.least, 240);
    near(diagram.at(-1)?.shear.greatest ?? 0, 240);
  });

  it('takes half of a torque at each end, with At/s = T / (2 φ Ao fy)', async () => {
    const { beams } = await designed(
      bare(8, [...(uniform(8, 20) ?? []), { case: 'D', at: [4, 0], Mx: 100 }]),
    );
    const [{ torsion, bottom }] = beams[0].spans;
    const inset = 2 * (40 + 9.5 / 2);
    const [x, y] = [400 - inset, 600 - inset];
    // The plate takes the little that is left.
    near(torsion?.torque ?? 0, 50, 0.03);
    const perLeg = ((torsion?.torque ?? 0) * 1e6) / (2 * 0.75 * 0.85 * x * y * 420);
    near(torsion?.transverse ?? 0, 1000 * perLeg, 0.02);
    const sides = beams[0].bars.filter(({ face }) => face === 'side');
    expect(sides).toHaveLength(1);
    near(torsion?.longitudinal ?? 0, perLeg * 2 * (x + y), 0.02);
    near(bottom.required, bottom.flexure + bottom.torsion, 1e-6);
  });

  it('has bottom steel at its ends for the tension from shear, under CSA', async () => {
    const { beams } = await designed({
      ...bare(6, uniform(6, 100)),
      code: 'CSA A23.3-19',
      steel: { fy: 400 },
    });
    const [{ diagram, shear }] = beams[0].spans;
    const atEnd = -diagram[0].shear.least;
    const tension = (atEnd - (atEnd - shear.concreteCapacity) / 2) / Math.tan((35 * Math.PI) / 180);
    near(diagram[0].bottom.required, (1000 * tension) / (0.85 * 400), 0.1);
  });

  it.each<[string, Partial<FloorInput>]>([
    ['beam-shear', bare(4, uniform(4, 600))],
    ['beam-torsion', bare(8, [{ case: 'D', at: [4, 0], Mx: 300 }])],
    ['bar-spacing', bare(14, uniform(14, 120))],
    ['deep-beam', bare(2, uniform(2, 50))],
    ['deep-beam', bare(8, [{ case: 'D', at: [1, 0], Pz: -200 }])],
  ])('fails with %s', async (code, model) => {
    expect((await designed(model)).failures).toContain(code);
  });
});

it('two beams drawn head to head are one, with w l² / 8 over their middle support', async () => {
  const { beams } = await designed({
    ...bare(12, uniform(12, 40), [0, 6, 12]),
    element: 'thin',
    beams: [
      { line: [0, 0, 6, 0], width: 400, depth: 600 },
      { line: [12, 0, 6, 0], width: 400, depth: 600 },
    ],
  });
  expect(beams.map(({ members }) => members)).toEqual([['B1', 'B2']]);
  near(beams[0].supports[1].top?.moment ?? 0, 180, 0.02);
  for (const { bottom, shear } of beams[0].spans) {
    near(bottom.moment, (9 * 40 * 36) / 128, 0.02);
    near(shear.shear, 40 * (3.75 - 0.51), 0.03);
  }
});

/** Edge beams on four columns, a beam between two of them, and a cantilever. */
const framed = (torsionFactor?: number): Partial<FloorInput> => ({
  regions: [{ rect: [-0.25, -0.25, 10, 7.25], thickness: 160, dead: 6, live: 4 }],
  columns: [columnAt(0, 0, 500), columnAt(8, 0, 500), columnAt(0, 7, 500), columnAt(8, 7, 500)],
  beams: [
    [0, 0, 10, 0],
    [0, 7, 10, 7],
    [0, 0, 0, 7],
    [8, 0, 8, 7],
    [4, 0, 4, 7],
  ].map(([x0, y0, x1, y1]) => ({ line: [x0, y0, x1, y1], width: 400, depth: 600, torsionFactor })),
  mesh: { size: 0.8 },
});

describe('a framed floor', () => {
  it.each(['ACI 318-19', 'CSA A23.3-94'] as const)(
    'has developed bars for every section under %s',
    async (code) => {
      const { beams, failures } = await designed({ ...framed(), code });
      const stations = beams.flatMap(({ spans }) => spans.flatMap(({ diagram }) => diagram));
      const short = stations.filter(({ top, bottom }) =>
        [top, bottom].some((it) => it.provided < it.required - 1),
      );
      expect(short).toEqual([]);
      expect(failures).toEqual([]);
    },
  );

  it('hangs one beam from two others, which twist even where the analysis gives them no stiffness', async () => {
    const [south, north, , , inner] = (await designed(framed(0))).beams;
    expect(inner.supports.map(({ name, kind }) => [name, kind])).toEqual([
      ['B1', 'beam'],
      ['B2', 'beam'],
    ]);
    expect(south.spans.map(({ isCantilever }) => isCantilever)).toEqual([false, true]);
    const [hangers] = south.hangers;
    near(hangers.force, north.hangers[0].force, 0.03);
    near(hangers.required, (1000 * hangers.force) / (0.85 * 400));
    // 0.67 Tcr, with Tcr = (Ac² / pc) 0.38 φc √f′c.
    near(
      south.spans[0].torsion?.torque ?? 0,
      (0.67 * (240_000 ** 2 / 2000) * 0.38 * 0.65 * Math.sqrt(30)) / 1e6,
    );
  });
});
