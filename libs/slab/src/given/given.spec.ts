import fc from 'fast-check';
import { analyseSlab } from '..';
import { anyFrame } from '../testing/arbitrary';
import { beamOnPins, codesOf, expectClose, flatPlate, modelOf, run } from '../testing/models';

const checkOf = (result, code) => result.governing.find((check) => check.code === code);

describe('a simple span of 20 ft, 12 by 24 in, under 1 kip/ft dead and 1 live', () => {
  const loads = ['D', 'L'].map((name) => ({ case: name, w: 1 }));
  const bars = { face: 'bottom', size: '#8', count: 3, centroid: 2.5, hooks: 'both' };
  const built = (provided, rest = {}) =>
    run(
      beamOnPins([{ length: 20, loads }], {
        provided,
        providedStirrups: [{ size: '#3', spacing: 10 }],
        ...rest,
      }),
    );
  /** φ As fy (d - a / 2) in kip·ft, for d = 21.5 in. */
  const strength = (area, fy = 60) => (0.9 * area * fy * (21.5 - (area * fy) / (2 * 3.4 * 12))) / 12;

  it('has the strength of its bars at their own depth', () => {
    const { demand, capacity } = checkOf(built([bars]), 'flexure');
    expectClose(demand, 100, 1e-3);
    expectClose(capacity, strength(3 * 0.79), 1e-3);
  });

  it('has the shear strength of its stirrups', () => {
    const concrete = (2 * Math.sqrt(4000) * 12 * 21.5) / 1000;
    const expected = 0.75 * (concrete + (0.22 * 60 * 21.5) / 10);
    expectClose(checkOf(built([bars]), 'beam-shear').capacity, expected, 1e-3);
  });

  it('can carry live load until the moment reaches that strength', () => {
    const { factor, limit } = built([bars]).assessment.liveLoad;
    const exact = (strength(3 * 0.79) - 50) / 50;
    expect(factor).toBeLessThanOrEqual(exact);
    expectClose(factor, exact, 0.01);
    expect(limit.code).toBe('flexure');
  });

  it('fails where the bars stop, though they are enough at mid-span', () => {
    const result = built([{ ...bars, hooks: undefined, from: 6, to: 14 }]);
    expect(codesOf(result.failures)).toContain('flexure');
    expect(result.assessment).toMatchObject({ strength: 'fail', liveLoad: { factor: 0 } });
  });

  it('takes square bars of Grade 40', () => {
    const result = built([{ ...bars, size: '1 square' }], { steel: { fy: 40 } });
    expectClose(checkOf(result, 'flexure').capacity, strength(3, 40), 1e-3);
  });

  it('lists stirrups that are too far apart as old detailing, once it exists', () => {
    const sparse = { providedStirrups: [{ size: '#3', spacing: 16 }] };
    expect(codesOf(built([bars], sparse).failures)).toContain('stirrup-spacing');
    const { failures, warnings, assessment } = built([bars], { ...sparse, existing: true });
    expect(failures).toEqual([]);
    expect(codesOf(warnings)).toContain('old-detailing');
    expect(codesOf(assessment.detailing)).toContain('stirrup-spacing');
  });
});

describe('adopted bars', () => {
  const adopted = (model, edit = (provided) => provided) => {
    const designed = analyseSlab(model);
    const { provided, providedStirrups } = designed.chosen;
    const given = { ...model, provided: edit(provided), providedStirrups, liveLoadReserve: false };
    return { designed, check: () => codesOf(analyseSlab(modelOf(given)).failures) };
  };

  it('of a design that passes pass too', () => {
    const frames = fc.sample(fc.noBias(anyFrame), { seed: 19, numRuns: 40 }).map((model) => adopted(model));
    const passing = frames.filter(({ designed }) => designed.status === 'pass');
    expect(passing.length).toBeGreaterThan(4);
    for (const { check } of passing) expect(check()).toEqual([]);
  });

  it('lie in two layers where they pass from a wide beam into a narrow one', () => {
    const spans = [30, 12].map((width, at) => ({
      length: [30, 10][at],
      beam: { width, depth: [20, 36][at] },
      loads: [{ case: 'D', w: 3.5 }],
    }));
    const [{ count, size, layers }] = run(beamOnPins(spans)).supports[1].sections;
    // Bars and their gaps of at least one diameter, inside 1.5 in of cover and #3 stirrups.
    const diameter = Number(size.slice(1)) / 8;
    expect((2 * Math.ceil(count / layers) - 1) * diameter).toBeLessThanOrEqual(12 - 2 * 1.875);
    expect(layers).toBe(2);
  });

  it("fail without the top bars of one support's column strip", () => {
    const isCut = ({ face, strip, support }) => face === 'top' && strip === 'columnStrip' && support === 1;
    const { designed, check } = adopted(modelOf(flatPlate({ thickness: 10 })), (provided) =>
      provided.filter((bars) => !isCut(bars)),
    );
    expect(designed.failures).toEqual([]);
    expect(check()).toContain('flexure');
  });
});
