import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { Deployment } from './deployment';
import { command, describeOnRequest } from './testing/support';
import { programOf } from './testing/web/browser';

const PATIENCE_MS = 180_000;
const run = promisify(execFile);
const [soffice, librecad, pdftoppm] = ['soffice', 'librecad', 'pdftoppm'].map((name) => programOf(name));

describe('exports in the programs that users open them with', () => {
  let deployment, folder, result;
  const exported = (ending) => readdirSync(folder).filter((name) => name.endsWith(ending));

  beforeAll(async () => {
    deployment = new Deployment();
    folder = join(deployment.scratch, 'out');
    const model = resolve('examples/mat-combined-footing.yaml');
    await command(deployment, ['run', model, '--format', 'xlsx,dxf', '--out', folder]);
    result = JSON.parse((await command(deployment, ['run', model, '--json'])).stdout);
  }, PATIENCE_MS);
  afterAll(() => deployment.remove());

  describeOnRequest({ 'LibreOffice on the PATH': soffice }, 'LibreOffice', () => {
    it(
      'reads every mark of the bar schedule, with its count',
      async () => {
        // The last option writes each sheet to a file of its own.
        const asCsv = 'csv:Text - txt - csv (StarCalc):9,34,76,1,,0,false,true,false,false,false,-1';
        const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
        await run(soffice, [profile, '--headless', '--convert-to', asCsv, ...exported('.xlsx')], {
          cwd: folder,
        });
        const [sheet] = exported('.csv').filter((name) => name.endsWith('bar-schedule.csv'));
        const rows = readFileSync(join(folder, sheet), 'utf8')
          .split('\n')
          .map((line) => line.split('\t'));
        expect(result.barSchedule.length).toBeGreaterThan(1);
        for (const { mark, count } of result.barSchedule)
          expect(rows.find(([first]) => first === mark)).toContain(String(count));
      },
      PATIENCE_MS,
    );
  });

  describeOnRequest(
    { 'LibreCAD on the PATH': librecad, 'pdftoppm on the PATH': pdftoppm },
    'LibreCAD',
    () => {
      it(
        'prints every drawing, and none is blank',
        async () => {
          const options = {
            cwd: folder,
            env: { ...process.env, QT_QPA_PLATFORM: 'offscreen', HOME: folder },
          };
          expect(exported('.dxf').length).toBeGreaterThan(1);
          await run(librecad, ['dxf2pdf', '--fit', '--monochrome', ...exported('.dxf')], options);
          for (const name of exported('.dxf')) {
            const page = ['-gray', '-r', '40', name.replace(/dxf$/, 'pdf')];
            const { stdout } = await run(pdftoppm, page, { cwd: folder, encoding: 'buffer' });
            expect([name, stdout.filter((grey) => grey < 200).length > 500]).toEqual([name, true]);
          }
        },
        PATIENCE_MS,
      );
    },
  );
});
