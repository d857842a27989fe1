import { codesOf, columns, expectClose, flatPlate, only, run } from './testing/models';

describe('a load on the beam alone', () => {
  const onPins = (loads: object[], rest = {}) =>
    run({
      system: 'beam-supported',
      selfWeight: false,
      spans: [
        { length: 20, thickness: 7, left: 10, right: 10, dead: 100, beam: { width: 14, depth: 14 }, loads },
      ],
      supports: [{}, {}],
      ...only({ D: 1, L: 1 }),
      ...rest,
    });

  it('adds its whole moment to the beam, and none to the strips', () => {
    const bare = onPins([]).spans[0].moment;
    const result = onPins([
      { case: 'D', w: 1, onBeam: true },
      { case: 'L', P: 4, at: 10, onBeam: true },
    ]);
    const { moment } = result.spans[0];
    // w l² / 8 + P l / 4.
    expectClose(moment.beam - bare.beam, 50 + 20);
    expectClose(moment.columnStrip, bare.columnStrip);
    expectClose(moment.middleStrip, bare.middleStrip);
    expect(codesOf(result.notChecked)).not.toContain('loads-on-beams');
  });

  it('adds its whole shear to a beam that takes only a share of the rest', () => {
    const [bare, loaded] = [[], [{ case: 'D', w: 1, onBeam: true }]].map(
      (loads) => onPins(loads, { proportionShear: true }).spans[0],
    );
    const { x, shear } = loaded.beamShear.sections[0];
    expectClose(shear - bare.beamShear.sections[0].shear, 10 - x);
    expectClose(loaded.oneWayShear.shear, bare.oneWayShear.shear);
  });

  it('gives the beam of a continuous frame all the hogging that it causes', () => {
    const loads = [{ case: 'L', w: 2, onBeam: true }];
    const span = { beam: { width: 14, depth: 16 }, dead: 0, live: 0, loads };
    const { supports } = run(
      flatPlate(span, columns(18, 10), { system: 'beam-supported', selfWeight: false }),
    );
    const { total, beam, columnStrip } = supports[1].left.moment;
    expectClose(beam, total);
    expect(columnStrip).toBeCloseTo(0);
  });

  it('needs a beam', () => {
    expect(() => run(flatPlate({ loads: [{ case: 'D', w: 1, onBeam: true }] }))).toThrow(/needs a beam/);
  });
});

describe('a partial load beside a support', () => {
  const shearUnder = (load: object) =>
    run({
      system: 'continuous-beam',
      selfWeight: false,
      spans: [{ length: 20, beam: { width: 14, depth: 20 }, loads: [{ case: 'D', ...load }] }],
      supports: [{}, {}],
      ...only({ D: 1 }),
    }).spans[0].beamShear.sections[0];

  it('brings the critical section to the face where it is short', () => {
    // 30 kip, centred 1.5 ft from the pin.
    expectClose(shearUnder({ w: 10, from: 0, to: 3 }).shear, (30 * 18.5) / 20);
  });

  it('leaves it at d where it covers the span', () => {
    expect(shearUnder({ w: 2, from: 0, to: 20 }).x).toBeGreaterThan(1.4);
  });
});

describe('punching under a point load', () => {
  const under = (...loads: object[]) => run(flatPlate({ loads }, {}, only({ D: 1.2, L: 1.6 })));
  const checkOf = ({ governing }) => governing.find(({ code }) => code === 'point-load-punching');
  // 0.75 × 4 √4000 psi, on d = 6.5 in.
  const strength = (perimeter: number) => (3 * Math.sqrt(4000) * perimeter * 6.5) / 1000;

  it('takes the loads at one place together, around their bearing', () => {
    const load = { at: 10, bearing: { length: 6, width: 8 } };
    const result = under({ case: 'D', P: 30, ...load }, { case: 'L', P: 20, ...load });
    expectClose(checkOf(result).ratio, 68 / strength(2 * (12.5 + 14.5)));
    expect(codesOf(result.failures)).toContain('point-load-punching');
  });

  it('passes a load of no stated size that is safe on a point, and warns of any other', () => {
    expectClose(checkOf(under({ case: 'D', P: 20, at: 10 })).ratio, 24 / strength(26), 0.01);
    const heavy = under({ case: 'D', P: 30, at: 10 });
    expect(codesOf(heavy.warnings)).toContain('point-load-punching');
    expect(checkOf(heavy)).toBeUndefined();
  });

  it('warns of a line load that is no longer than the slab is thick', () => {
    expect(codesOf(under({ case: 'D', w: 60, from: 10, to: 10.5 }).warnings)).toContain(
      'point-load-punching',
    );
  });

  it('leaves out a load over a column', () => {
    expect(checkOf(under({ case: 'D', P: 20, at: 0.5 }))).toBeUndefined();
  });
});
