import 'reflect-metadata';
import { serviceName } from '@loadpath/contracts/messages';
import { ISOLATED_FLAG } from '../isolation/parent';
import { runUntilStopped } from '../runtime/lifecycle';
import type { ServiceDefinition } from './definition';
import { tuneForLongJobs, tuneGarbageCollector } from './v8-tuning';

/** Runs an analysis service, configured by the environment, until it is told to stop. */
export async function runService(definition: ServiceDefinition): Promise<void> {
  const { kind, folder } = definition;
  if (process.argv.includes(ISOLATED_FLAG))
    return (await import('../isolation/child')).runIsolatedJob(serviceName(kind), folder);
  tuneGarbageCollector();
  if (definition.hasLongJobs) tuneForLongJobs();
  // Loaded after reflect-metadata, which a bundle's static imports would not guarantee.
  return runUntilStopped(`${kind} service`, async () => (await import('./start')).startService(definition));
}
