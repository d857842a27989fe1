import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { writeGenerated } from '../embed';

const FLAGS =
  '-O3 --noAssert --uncheckedBehavior always --runtime stub --importMemory --noExportMemory --use abort=';
/** For a `Workspace` of `libs/wasm`. */
const GROWING = '--enable simd,threads --sharedMemory --maximumMemory 65536';

/** Embeds each library's WebAssembly in a module of its own, and with the sparse solver's, its worker. */
export async function run(): Promise<void> {
  embed('sparse', {
    ANALYSIS: await compiled('libs/sparse/assembly/analysis'),
    KERNELS: await compiled('libs/sparse/assembly/factor', '--enable simd'),
    FUSED_KERNELS: await compiled('libs/sparse/assembly/factor', '--enable simd,relaxed-simd'),
    WORKER: await worker(),
  });
  for (const library of ['mesh', 'fem'])
    embed(library, { KERNELS: await compiled(`libs/${library}/assembly`) });
}

function embed(library: string, constants: Record<string, string>): void {
  const lines = Object.entries(constants).map(
    ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};`,
  );
  writeGenerated(`libs/${library}/src/generated/code.ts`, 'kernels', lines);
}

/** The compiler takes seconds to start, so its output is kept under a hash of its input. */
async function compiled(folder: string, options = GROWING): Promise<string> {
  const flags = `${FLAGS} ${options}`;
  const hash = createHash('sha256').update(flags);
  for (const source of [folder, 'libs/wasm/assembly'])
    for (const file of readdirSync(source).sort()) hash.update(readFileSync(`${source}/${file}`));
  const binary = `node_modules/.cache/loadpath/kernels-${hash.digest('hex').slice(0, 16)}.wasm`;
  if (!existsSync(binary)) {
    const { main } = await import('assemblyscript/asc');
    // Tasks that run side by side must never read half a file.
    const draft = `${binary}.${process.pid}.wasm`;
    const command = [`${folder}/index.ts`, '--outFile', draft, ...flags.split(' ')];
    const { error } = await main(command, { stderr: process.stderr, readFile: readSource });
    if (error) throw error;
    renameSync(draft, binary);
  }
  return readFileSync(binary, 'base64');
}

/** The compiler knows no path aliases, and looks for another library's source among the packages. */
function readSource(file: string): string | null {
  const path = file.replace(/^node_modules[\\/]@loadpath\b/, 'libs');
  return existsSync(path) ? readFileSync(path, 'utf8') : null;
}

async function worker(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ['libs/sparse/src/worker.ts'],
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    write: false,
  });
  return outputFiles[0].text;
}
