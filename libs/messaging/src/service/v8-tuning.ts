import { setFlagsFromString } from 'node:v8';

/** Suits V8's garbage collector to a worker, whose heaps are small and whose cores are all meant for jobs. */
export function tuneGarbageCollector(): void {
  // By default a heap may grow to four times its live size between full collections: many thousands of jobs.
  setFlagsFromString('--heap-growing-percent=30');
  // On a small heap, the collector's helper threads use far more processor time than they save.
  setFlagsFromString('--no-concurrent-marking');
  setFlagsFromString('--no-parallel-scavenge');
  setFlagsFromString('--no-concurrent-sweeping');
}

/**
 * Node 20 drops a closure's compiled code at the first full collection after the job that made it. Compiling every
 * lukewarm one again took a quarter of a mat's processor time, so only much hotter code is compiled. A long job's
 * arrays also count toward the heap's growth, which would bring on several full collections in each.
 */
export function tuneForLongJobs(): void {
  setFlagsFromString('--heap-growing-percent=100');
  // Later versions of V8 lack these flags.
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--interrupt-budget=2000000');
  setFlagsFromString('--max-bytecode-size-for-early-opt=0');
}
