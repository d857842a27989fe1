/** Of the energy, with respect to the length of a step. */
export interface Derivatives {
  slope: number;
  curvature: number;
}

const MOST_STEPS = 100;

/**
 * The multiple of a direction that gives the least energy. The slope is piecewise linear and never falls, so Newton's
 * method, kept within a bracket, finds its zero. It ends with a correction of less than `tolerance` times the multiple.
 */
export function leastEnergyStep(derivativesAt: (step: number) => Derivatives, tolerance: number): number {
  let [low, high, step] = [-Infinity, Infinity, 1];
  for (let count = 0; count < MOST_STEPS; count++) {
    const { slope, curvature } = derivativesAt(step);
    if (!(Math.abs(slope) > 0)) return slope === 0 ? step : 0;
    if (slope < 0) low = step;
    else high = step;
    // A rigid motion off all the springs has no curvature: take longer steps until some touch.
    const change = curvature > 0 ? -slope / curvature : -Math.sign(slope) * (1 + Math.abs(step));
    if (Math.abs(change) < tolerance * Math.abs(step)) return step + change;
    step = step + change > low && step + change < high ? step + change : (low + high) / 2;
  }
  return Number.isFinite(high - low) ? step : 0;
}
