import { writeFileSync } from 'node:fs';
import { REFERENCE_PAGES } from './reference';

for (const [path, generate] of Object.entries(REFERENCE_PAGES)) writeFileSync(path, await generate());
