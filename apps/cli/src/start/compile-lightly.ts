const FLAGS = [
  // A function is optimised once it has run this much, whatever its size.
  '--interrupt-budget=1000000',
  '--ticks-before-optimization=1',
  '--bytecode-size-allowance-per-tick=1100',
  // A long loop waits for its optimised code, as most would end before it came.
  '--no-concurrent-osr',
  '--max-inlined-bytecode-size=150',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
  '--no-turbo-inline-array-builtins',
  '--no-baseline-batch-compilation',
  '--semi-space-growth-factor=16',
  // On so small a heap, the collector's helper threads use more processor time than they save.
  '--no-parallel-scavenge',
  '--no-concurrent-marking',
  '--no-concurrent-sweeping',
];

/**
 * One run uses a great deal of code for a short time, and V8's optimiser would take a third of its processor time. This
 * has it compile fewer functions, and smaller ones, leave the interpreter sooner, and collect young objects less often.
 * The flags are those of Node 20; other versions are left alone.
 *
 * Call it before any other code has run: later, the optimiser may be at work on another thread as its flags change.
 */
export function compileLightly(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  // Node's own modules lose their compiled code once a flag has changed, and every run needs these.
  for (const name of ['node:child_process', 'node:perf_hooks']) process.getBuiltinModule(name);
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  for (const flag of FLAGS) setFlagsFromString(flag);
}
