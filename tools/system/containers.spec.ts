import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { ONE_PANEL_ON_A_MAT } from '@loadpath/chain/testing';
import { SERVICE_KINDS } from '@loadpath/contracts';
import { serviceName } from '@loadpath/contracts/messages';
import { freePort, hasPostgres, TestPostgres } from '@loadpath/store/testing';
import { DCLinter } from 'dclint';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { Deployment, hasNatsServer } from './deployment';
import { BUILDAH, Buildah } from './testing/buildah';
import { describeOnRequest, send } from './testing/support';

const TARGETS = ['gateway', ...SERVICE_KINDS.map(serviceName)];
const composeText = readFileSync('docker/compose.yaml', 'utf8');
const { services } = parse(composeText, { merge: true });

const deployment = new Deployment();
afterAll(() => deployment.remove());

describe('the compose file', () => {
  const schemaErrors = (text) => {
    const file = join(deployment.scratch, 'compose.yaml');
    writeFileSync(file, text);
    const results = new DCLinter({ rules: {}, exclude: [] }).lintFiles([file], false);
    return results.flatMap(({ messages }) => messages).filter(({ rule }) => rule.startsWith('invalid-'));
  };

  it("follows the Compose Specification's schema", () => {
    expect(schemaErrors(composeText)).toEqual([]);
    expect(schemaErrors(composeText.replace('stop_grace_period', 'stop_grace'))).not.toEqual([]);
  });

  it('has a service for each image, and no default secret', () => {
    expect(TARGETS.map((name) => services[name].build.target)).toEqual(TARGETS);
    const secrets = Object.values(services).flatMap(({ environment }) =>
      Object.entries(environment).filter(([name]) => /TOKEN|PASSWORD/.test(name)),
    );
    expect(secrets).toHaveLength(TARGETS.length + 3);
    for (const [, value] of secrets) expect(value).toMatch(/\$\{\w+:\?/);
  });
});

describeOnRequest({ ...BUILDAH, 'nats-server': hasNatsServer, PostgreSQL: hasPostgres }, 'the images', () => {
  const buildah = new Buildah(deployment.scratch);
  const running = {};
  let postgres, headers;

  const runIn = ({ container, environment }, command) =>
    deployment.start('buildah', buildah.runArguments(container, command, environment));

  beforeAll(async () => {
    await buildah.makeBase(/^FROM (\S+) AS base$/m.exec(readFileSync('docker/Dockerfile', 'utf8'))[1]);
    postgres = await TestPostgres.create();
    const shared = {
      NATS_URL: (await deployment.nats('nats')).url,
      DATABASE_URL: await postgres.newDatabase(),
      // The image listens on every address, which here would be this machine's own.
      LOADPATH_HOST: '127.0.0.1',
      LOADPATH_THREADS: '1',
    };
    for (const target of TARGETS) {
      const port = await freePort();
      const image = {
        ...(await buildah.build(target)),
        port,
        environment: { ...shared, LOADPATH_PORT: port },
      };
      if (target === 'gateway') {
        const made = runIn(image, ['node', 'cli/main.js', 'keys', 'create', 'ana']);
        expect((await made.exited) === 0 || made.stderr).toBe(true);
        headers = { authorization: `Bearer ${made.stdout[0]}` };
      }
      running[target] = { ...image, process: runIn(image, image.config.Cmd) };
    }
    for (const { process } of Object.values(running)) await process.untilLogged({ msg: 'Ready' });
  }, 300_000);
  afterAll(() => postgres?.remove());

  const healthCheck = (image) => {
    const [form, command] = image.config.Healthcheck.Test;
    expect(form).toBe('CMD-SHELL');
    return runIn(image, ['sh', '-c', command]).exited;
  };

  it.each(TARGETS)('runs the %s without root, and passes its health check', async (target) => {
    const user = runIn(running[target], ['node', '-p', 'process.getuid()']);
    expect([await user.exited, user.stdout]).toEqual([0, ['1000']]);
    expect(await healthCheck(running[target])).toBe(0);
  });

  it('serves the web app, and takes a building from its model to its report', async () => {
    const call = (method, path, body, more) =>
      send(running.gateway, method, path, { headers: { ...headers, ...more }, body });
    expect((await call('GET', '/')).body).toContain('<script');
    const started = await call('POST', '/v1/analyses/building', ONE_PANEL_ON_A_MAT, {
      prefer: 'respond-async',
    });
    expect((await call('GET', `${started.headers.location}/events`)).body).toContain('"status":"succeeded"');
    expect((await call('GET', `${started.headers.location}/report?format=text`)).status).toBe(200);
  });

  it("fails the gateway's health check without its database", async () => {
    await postgres.kill('SIGINT');
    expect(await healthCheck(running.gateway)).toBe(1);
  });

  it('stops cleanly on SIGTERM', async () => {
    // buildah does not pass the signal on. A chroot shares this machine's process ids, so it is sent directly.
    const stopped = Object.values(running).map((image) => {
      const { pid } = image.process.logged({ msg: 'Ready' })[0];
      expect(readFileSync(`/proc/${pid}/cmdline`, 'utf8')).toContain(image.config.Cmd.join('\0'));
      process.kill(pid, 'SIGTERM');
      return image.process.exited;
    });
    expect(await Promise.all(stopped)).toEqual(TARGETS.map(() => 0));
  });
});
