import { build, type BuildOptions, type Plugin } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle } from '../bundle';

export const needs = ['cases'];

const WARM_UP_MODELS = [
  'mat-footing.yaml',
  'mat-punching.yaml',
  'column-square.yaml',
  'column-cti-v4.cti',
  'slab-flat-plate.yaml',
  'floor-l-plan.yaml',
];

/** CommonJS packages that few runs need. They would treble the script that every run reads. */
const LARGE_PACKAGES = /^(pdfmake|iconv-lite)(\/|$)/;

const SCRIPT: BuildOptions = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  minify: true,
  lineLimit: 500,
  legalComments: 'none',
  logLevel: 'warning',
};

export async function run(): Promise<void> {
  const entryPoints = {
    main: 'apps/cli/src/main.ts',
    'engine-thread': 'apps/cli/src/run/engine-thread.ts',
    'nats-keeper': 'apps/cli/src/server/nats-keeper.ts',
    'warm-up': 'apps/cli/src/start/warm-up.ts',
  };
  await bundle('cli', { entryPoints });
  await compile('dist/cli');
}

/** Node 20 keeps compiled code only for a classic script, so `run` gets the same command again as one. */
async function compile(folder: string): Promise<void> {
  const outfile = `${folder}/compiled.cjs`;
  const packages: Record<string, string> = {};
  const keepOut: Plugin = {
    name: 'large-packages',
    setup: (bundler) =>
      bundler.onResolve({ filter: LARGE_PACKAGES }, ({ path }) => {
        const name = `package-${path.replace(/\W/g, '-')}`;
        packages[name] = createRequire(import.meta.url).resolve(path);
        return { path: `./${name}.cjs`, external: true };
      }),
  };
  await build({
    ...SCRIPT,
    entryPoints: ['apps/cli/src/start/local-commands.ts'],
    outfile,
    supported: { 'dynamic-import': false },
    banner: { js: '(function (module, require) {"use strict";' },
    footer: { js: '})' },
    plugins: [keepOut],
  });
  await build({ ...SCRIPT, entryPoints: packages, outdir: folder, outExtension: { '.js': '.cjs' } });
  // Plain ASCII is read without decoding. esbuild escapes every other character except in regular expressions.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(outfile, readFileSync(outfile, 'utf8').replace(/[\u0080-\uffff]/g, escape));
  const models = WARM_UP_MODELS.map((name) => `cases/${name}`);
  execFileSync(process.execPath, [`${folder}/warm-up.js`, ...models], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  rmSync(`${folder}/warm-up.js`);
}
