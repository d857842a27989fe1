import type { Combination, Findings } from '@loadpath/contracts';
import { isTransient, type MatEnvelopes, reliefOf } from '@loadpath/contracts/mat';
import type { Point } from '@loadpath/geometry';
import { showPoint } from '@loadpath/plan';
import type { Worksheet } from '@loadpath/provisions';
import type { Stress } from '@loadpath/units';
import { greatest } from 'd3-array';
import { type Summary, worstOf } from '../analysis/summary';
import type { Soil } from '../model/ground';
import type { Mat } from '../model/mat';
import { reasonsToCheck } from './limit-states';

const SOIL_CHECKS = {
  service: { key: 'allowable', code: 'soil-pressure', title: 'soil pressure' },
  ultimate: { key: 'factoredResistance', code: 'soil-resistance', title: 'factored soil pressure' },
} as const;

/** The greatest gross pressure under some combinations, and what they multiply its limit by. */
interface Peak {
  value: Stress;
  at: Point;
  combination: string;
  increase: number;
}

/** The worst pressure under each zone, against the allowable pressure and the factored resistance. */
export function checkPressures(
  mat: Mat,
  summaries: readonly Summary[],
  findings: Findings,
): Pick<MatEnvelopes, 'pressures' | 'factoredPressures'> {
  const reasons = reasonsToCheck(mat);
  const [service, ultimate] = (['service', 'ultimate'] as const).map((type) => {
    const { key, code, title } = SOIL_CHECKS[type];
    const ofType = summaries.filter(({ result }) => result.type === type);
    return mat.zones.flatMap(({ name, soil }, zone) => {
      const peak = soil && worstPeak(mat, ofType, type, soil, zone);
      if (!peak) return [];
      const { value, at, combination, increase } = peak;
      const given = soil[key];
      if (given === undefined && reasons[type] !== undefined) {
        const message = `${reasons[type]}The greatest ${type} pressure, ${findings.show(value, 'pressure')} under ${combination}, is not checked. Give soil.${key}.`;
        findings.notChecked({ code, message, place: name });
      }
      const demand = value - reliefOf(soil);
      const ratio =
        given &&
        findings.check({
          code,
          title: soil.net ? `Net ${title}` : title[0].toUpperCase() + title.slice(1),
          place: `${name} at ${showPoint(at, findings.show)}`,
          combination,
          quantity: 'pressure',
          demand,
          capacity: increase * given,
          working: (sheet) =>
            working(sheet.given('qa', given, 'pressure', `the soil's ${key}`), peak, soil, given),
          remedy: 'Enlarge or stiffen the mat.',
        });
      const net = soil.net ? demand : undefined;
      return [{ zone, value, net, at, combination, limit: given && increase * given, ratio }];
    });
  });
  return {
    pressures: service.map(({ limit, ...row }) => ({ ...row, allowable: limit })),
    factoredPressures: ultimate.map(({ limit, ...row }) => ({ ...row, resistance: limit })),
  };
}

function worstPeak(
  mat: Mat,
  summaries: readonly Summary[],
  type: Combination['type'],
  soil: Soil,
  zone: number,
): Peak | undefined {
  const { transientIncrease = 1 } = type === 'service' && soil.allowable ? soil : {};
  const increaseOf = ({ result }: Summary): number =>
    transientIncrease > 1 && isTransient(result, mat.loadCases.list) ? transientIncrease : 1;
  const peaks = [...new Set([1, transientIncrease])].flatMap((increase) => {
    const own = summaries.filter((summary) => increaseOf(summary) === increase);
    const peak = worstOf(mat, own, ({ extremes }) => extremes.pressures[zone]);
    return peak ? { ...peak, increase } : [];
  });
  return greatest(peaks, ({ value, increase }) => (value - reliefOf(soil)) / increase);
}

function working(sheet: Worksheet, { value, increase }: Peak, soil: Soil, limit: Stress): void {
  const { ks, net, density = 0, depth = 0 } = soil;
  sheet
    .given('ks', ks, 'subgradeModulus', 'modulus of the soil')
    .given('Δ', value / ks, 'size', 'settlement there, from the analysis')
    .derive('q = ks Δ', value, 'pressure');
  if (net)
    sheet
      .given('γ', density, 'density', 'of the soil')
      .given('Df', depth, 'distance', 'depth of the base')
      .derive('q,net = q − γ Df', value - reliefOf(soil), 'pressure');
  if (increase > 1)
    sheet.derive(`qa,w = ${increase} qa`, increase * limit, 'pressure', 'with wind or earthquake');
}
