import { validate } from '@loadpath/contracts';
import { matModelSchema } from '@loadpath/contracts/mat';
import { estimateMemory } from '@loadpath/fem';
import { solveCombinations } from '@loadpath/fem/solve';
import { equationsOf, type Equations } from '@loadpath/mat/equations';
import { Cholesky } from '@loadpath/sparse';
import { execFileSync } from 'node:child_process';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { benchmarkMat, COMBINATIONS } from './mat/model';
import { buildPeer, checkAgainst, patternOf, type Peer, type PeerRun } from './mat/peer';
import {
  builtCommand,
  fastest,
  printTable,
  scratchFile,
  time,
  timeCommand,
  type BenchOptions,
  type FactorTimes,
  type ProcessTiming,
  type Timing,
} from './support';

type Row = (string | number)[];
type Count = keyof typeof COMBINATIONS;

const FACTOR_TURNS = 5;
/** One run is short beside the peer's, so a slow spell of the machine would decide its ratio. */
const COMMAND_TURNS = 5;
const ONE_THREAD = { LOADPATH_THREADS: '1' };
const TWO_THREADS = { LOADPATH_THREADS: '2' };

export async function run({ large }: BenchOptions): Promise<void> {
  // A child process starts with its parent's peak memory on record, so these come before this one grows.
  await startUp();
  await growth(large ? [100, 316, 1000] : [100, 316]);
  const commands = await wholeCommands();

  const peer = buildPeer();
  const rows = await factorisation(255, peer);
  if (large) rows.push(...(await factorisation(500, peer)));
  const header = [
    'nodes',
    'solver',
    'threads',
    'clock',
    'order (s)',
    'first (s)',
    'ratio',
    'again (s)',
    'ratio',
  ];
  printTable('One factorisation', header, rows);
  await wholeJob(commands, peer);
}

function equations(lines: number, count: Count): Equations {
  return equationsOf(validate(matModelSchema, benchmarkMat(lines, COMBINATIONS[count])));
}

function runCommand(lines: number, count: Count, env: Record<string, string>): Promise<ProcessTiming> {
  const file = scratchFile('mat.json', JSON.stringify(benchmarkMat(lines, COMBINATIONS[count])));
  return timeCommand(['run', file, '--json'], env);
}

async function startUp(): Promise<void> {
  const timeBare = (args: string[]): Promise<Timing> =>
    fastest(30, () => time(() => execFileSync(process.execPath, args)));
  const bare = await timeBare(['-e', '0']);
  const footing = await timeBare([await builtCommand(), 'run', 'cases/mat-footing.yaml']);
  printTable(
    'Start-up',
    ['command', 'wall (ms)', 'ratio'],
    [
      ['`node -e 0`', 1e3 * bare.wall, 1],
      ['`loadpath run` on the 36-node footing', 1e3 * footing.wall, footing.wall / bare.wall],
    ],
  );
}

async function growth(sizes: number[]): Promise<void> {
  const rows: Row[] = [];
  let before: (ProcessTiming & { nodes: number }) | undefined;
  for (const lines of sizes) {
    const now = { ...(await runCommand(lines, 4, TWO_THREADS)), nodes: lines ** 2 };
    const power = (key: 'cpu' | 'megabytes'): string =>
      before ? `n^${(Math.log(now[key] / before[key]) / Math.log(now.nodes / before.nodes)).toFixed(2)}` : '';
    const estimate = estimateMemory({ columns: lines, rows: lines, cases: 4, combinations: 4 }) / 1e6;
    rows.push([`${lines}²`, now.wall, now.cpu, power('cpu'), now.megabytes, power('megabytes'), estimate]);
    before = now;
  }
  const header = ['nodes', 'wall (s)', 'CPU (s)', 'growth', 'memory (MB)', 'growth', 'estimate (MB)'];
  printTable('Growth: `loadpath run`, 4 combinations, one lifting, two threads', header, rows);
}

async function wholeCommands(): Promise<ProcessTiming[]> {
  const turns: ProcessTiming[] = [];
  for (let turn = 0; turn < COMMAND_TURNS; turn++) turns.push(await runCommand(255, 58, ONE_THREAD));
  const median = turns.sort((a, b) => a.cpu - b.cpu)[COMMAND_TURNS >> 1];
  return [median, await runCommand(255, 58, TWO_THREADS), await runCommand(255, 255, TWO_THREADS)];
}

async function factorisation(lines: number, peer?: Peer): Promise<Row[]> {
  const problem = equations(lines, 4);
  const [peerRuns, oneThread, twoThreads]: [PeerRun[], FactorTimes[], FactorTimes[]] = [[], [], []];
  // The solvers take turns, so that a slow spell of the machine does not fall on one alone.
  for (let turn = 0; turn < FACTOR_TURNS; turn++) {
    if (peer) peerRuns.push(peer(problem, 'factor'));
    oneThread.push(await timeFactor(problem, 1));
    collectGarbage();
    twoThreads.push(await timeFactor(problem, 2));
  }
  const theirs = peer && bestOf(peerRuns);
  const runs: [string, number, FactorTimes][] = theirs ? [['CHOLMOD', 1, theirs]] : [];
  runs.push(['Loadpath', 1, bestOf(oneThread)], ['Loadpath', 2, bestOf(twoThreads)]);
  const firstOnly = { ...problem.loading, combinations: problem.loading.combinations.slice(0, 1) };
  if (peer) await solveAndCheck({ ...problem, loading: firstOnly }, peerRuns[0]);
  return (['cpu', 'wall'] as const).flatMap((clock) =>
    runs.map(([solver, threads, { analyse, first, again }]) => [
      ...[`${lines}²`, solver, threads, clock === 'cpu' ? 'CPU' : clock, analyse[clock]],
      ...[first[clock], theirs ? first[clock] / theirs.first[clock] : ''],
      ...[again[clock], theirs ? again[clock] / theirs.again[clock] : ''],
    ]),
  );
}

/** Gives a factor's memory back to the system, as the peer's process does when it ends. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}

function bestOf(turns: FactorTimes[]): FactorTimes {
  const best = (stage: keyof FactorTimes): Timing =>
    turns.map((turn) => turn[stage]).reduce((least, next) => (next.wall < least.wall ? next : least));
  return { analyse: best('analyse'), first: best('first'), again: best('again') };
}

async function timeFactor(problem: Equations, threads: number): Promise<FactorTimes> {
  const pattern = patternOf(problem);
  const { oneWaySprings, stiffnesses: matrices } = problem.system;
  const diagonal = new Float64Array(pattern.masters.length).map((_, at) =>
    at % 3 ? 0 : oneWaySprings[at / 3],
  );
  const { value: factor, ...analyse } = await time(() => Cholesky.create(pattern, { threads }));
  // Giving the matrices each time makes every part do its whole work.
  const factorise = (): Promise<Timing> => time(() => factor.factorise({ diagonal, matrices }));
  const times = { analyse, first: await factorise(), again: await fastest(3, factorise) };
  await factor.close();
  return times;
}

async function solveAndCheck(
  { system, loading }: Equations,
  peer?: PeerRun,
): Promise<{ lifting: number; difference: number }> {
  let [lifting, difference] = [0, 0];
  for await (const solution of solveCombinations(system, loading, { threads: 1 })) {
    if (!solution.solved) throw new Error(`combination ${solution.index + 1}: ${solution.reason}`);
    if (solution.lifted) lifting++;
    if (peer) difference = Math.max(difference, checkAgainst(peer, solution.index, solution.displacements));
  }
  return { lifting, difference };
}

async function wholeJob([oneThread, twoThreads, many]: ProcessTiming[], peer?: Peer): Promise<void> {
  const problem = equations(255, 58);
  const theirs = peer?.(problem, 'job');
  const solver = await time(() => solveAndCheck(problem, theirs));
  const row = (
    name: string,
    threads: number,
    { wall, cpu, megabytes }: Timing & { megabytes?: number },
  ): Row => [...[name, 58, threads, wall, cpu], ...[theirs ? cpu / theirs.whole.cpu : '', megabytes ?? '']];
  printTable(
    'The whole job at 255² nodes',
    ['run', 'combinations', 'threads', 'wall (s)', 'CPU (s)', 'CPU ratio', 'memory (MB)'],
    [
      ...(theirs ? [row('CHOLMOD, solving only', 1, theirs.whole)] : []),
      row('Loadpath, solving only', 1, solver),
      row('`loadpath run`', 1, oneThread),
      row('`loadpath run`', 2, twoThreads),
      ['`loadpath run`', 255, 2, many.wall, many.cpu, '', many.megabytes],
    ],
  );
  if (!theirs) return;
  console.log(
    `\nOf the 58 combinations, ${solver.value.lifting} lift. CHOLMOD factorised ${theirs.factorisations} times. The contact is the same at`,
    `every node, and Dz differs by at most ${solver.value.difference.toExponential(0)} of its peak.\n\nThe peer: ${theirs.versions}.`,
  );
}
