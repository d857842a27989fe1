import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { projectArchiveSchema } from '@loadpath/contracts/api';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { administer, decompress, restore, Store } from '..';
import { Prisma } from '../generated/prisma/client';
import { useDatabases } from '../testing/databases';
import { TABLES, writeBackup } from './backup';
import { restoreBackup } from './restore';

// Written by release 0.1.0, and never written again: every later release must read them.
const BACKUP = 'libs/store/fixtures/release-0.1.0/office.backup';
const PROJECT = 'libs/store/fixtures/release-0.1.0/project.loadpath.json';

const databases = useDatabases();
const PAGE = { limit: 50, offset: 0 };
const scratchFile = (name, contents) => {
  writeFileSync(join(databases.scratch, name), contents);
  return join(databases.scratch, name);
};
const sortedLines = (file) => gunzipSync(readFileSync(file)).toString().split('\n').sort();

it('backs up every table in the schema', () => {
  expect(TABLES.toSorted()).toEqual(Object.keys(Prisma.ModelName).sort());
});

it("reads release 0.2.0's backup whole", async () => {
  const fixture = (name) => join('libs/store/fixtures/release-0.2.0', name);
  const store = await Store.open(await databases.embedded(), async () => undefined);
  try {
    expect(await restoreBackup(store.driver, fixture('office.backup'))).toMatchObject({ Model: 7, Run: 7 });
    const [project] = (await store.projects.list(PAGE)).items;
    const exported = JSON.parse(readFileSync(fixture('project.loadpath.json'), 'utf8'));
    expect(await store.projects.export(project.id)).toMatchObject(exported);
  } finally {
    await store.close();
  }
});

describe('restoring', () => {
  let store;
  beforeAll(async () => void (store = await Store.open(await databases.embedded(), async () => undefined)));
  afterAll(() => store?.close());

  const whole = () => gunzipSync(readFileSync(BACKUP)).toString();
  it.each([
    ['is incomplete', () => gzipSync(whole().replace(/END\n$/, ''))],
    ['is damaged', () => readFileSync(BACKUP).subarray(0, -40)],
    ['is not a Loadpath backup', () => Buffer.from('kind: column')],
    ['names a table that Loadpath does not have', () => gzipSync(whole().replace('\nRun\n', '\nOther\n'))],
    [
      'was made by a later Loadpath',
      () => gzipSync(whole().replace('"0001_initial"', '"0001_initial","9999_x"')),
    ],
  ])('loads nothing of a file that %s', async (cause, contents) => {
    await expect(restoreBackup(store.driver, scratchFile('bad.backup', contents()))).rejects.toThrow(cause);
  });

  it("reads release 0.1.0's projects, history, results and arrays", async () => {
    expect(await restoreBackup(store.driver, BACKUP)).toMatchObject({
      Project: 1,
      Model: 5,
      Revision: 6,
      Run: 5,
      ApiKey: 1,
    });
    const [project] = (await store.projects.list(PAGE)).items;
    expect(await store.projects.export(project.id)).toEqual(JSON.parse(readFileSync(PROJECT, 'utf8')));

    const [, , mat, , imported] = (await store.models.list(project.id, PAGE)).items;
    expect(imported).toMatchObject({
      kind: 'column',
      revision: 2,
      lastRun: { status: 'succeeded', stale: true },
    });
    const { gzippedResult, arraySetId } = await store.runs.result(mat.lastRun.id);
    const { mesh } = await decompress(gzippedResult);
    const lengths = Object.values(await store.arraySets.readAll(arraySetId)).map(({ length }) => length);
    expect(lengths).toContain(3 * mesh.nodes);
    expect((await store.library.read()).defaults).toEqual({ units: 'si', concrete: 'C35' });
  });

  it("imports release 0.1.0's exported project", async () => {
    const archive = projectArchiveSchema.parse(JSON.parse(readFileSync(PROJECT, 'utf8')));
    expect(await store.projects.import(archive)).toMatchObject({ modelCount: 5 });
  });

  it.each([
    ['', 'is a folder'],
    ['nowhere/office.backup', 'does not exist, or cannot be written'],
  ])('says why it cannot write a backup to "%s"', async (name, cause) => {
    await expect(writeBackup(store.driver, join(databases.scratch, name))).rejects.toThrow(cause);
  });

  it('refuses a database that is in use', async () => {
    await expect(restoreBackup(store.driver, BACKUP)).rejects.toThrow('already in use');
  });

  databases.describeOnServer('to a PostgreSQL server', () => {
    it('moves every row of the embedded database unchanged', async () => {
      const [first, second] = ['embedded.backup', 'server.backup'].map((name) => scratchFile(name, 'older'));
      const server = await databases.server();
      const counts = await writeBackup(store.driver, first);
      expect(await restore(server, first)).toEqual(counts);
      await administer(server, { command: 'backup', file: second });
      expect(sortedLines(second)).toEqual(sortedLines(first));
    });
  });
});
