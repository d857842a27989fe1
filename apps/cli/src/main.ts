#!/usr/bin/env node
import { compileLightly } from './start/compile-lightly';
import { loadCompiled } from './start/compiled';

const isRun = process.argv[2] === 'run';
// A small model takes less time to analyse than its code takes to compile, so `run` starts from compiled code.
// That code is minified, and gives no stack worth reading. V8 accepts it only before any flag is set.
const compiled = isRun && !process.env.LOADPATH_DEBUG ? loadCompiled() : undefined;
if (isRun) compileLightly();
if (compiled) void compiled.start();
else await import('./start/every-command');
