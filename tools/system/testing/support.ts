import { describe } from '@jest/globals';
import { hasEnded } from '@loadpath/contracts/api';
import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { parse } from 'yaml';
import { until } from '../process';

export const caseText = (name) => readFileSync(`cases/${name}.yaml`, 'utf8');
export const caseModel = (name, changes = {}) => ({ ...parse(caseText(name)), ...changes });

/** `describe`, or where something is lacking, a skip that says so. In CI nothing may be lacking. */
export function describeWith(needs, title, tests, { isOptional = false } = {}) {
  const lacking = Object.keys(needs).filter((name) => !needs[name]);
  if (lacking.length > 0 && process.env.CI && !isOptional)
    throw new Error(`CI lacks ${lacking.join(' and ')}, for: ${title}`);
  if (lacking.length > 0) process.stderr.write(`Left out, for want of ${lacking.join(' and ')}: ${title}.\n`);
  (lacking.length > 0 ? describe.skip : describe)(title, tests);
}

/** The longest tests run only on request, which keeps CI within a quarter of an hour. */
const ON_REQUEST = { 'LOADPATH_TESTS=all': process.env.LOADPATH_TESTS === 'all' };

/** `describeWith`, for tests that run only on request. */
export const describeOnRequest = (needs, title, tests) =>
  describeWith({ ...ON_REQUEST, ...needs }, title, tests, { isOptional: true });

export const POSIX = { 'POSIX signals': process.platform !== 'win32' };

/** Runs the command line to its end. */
export async function command(deployment, args, environment) {
  const started = deployment.loadpath(args, environment);
  return {
    status: await started.exited,
    stdout: started.stdout.join('\n'),
    stderr: started.stderr.join('\n'),
  };
}

/** Unlike fetch, this sends any Host and Origin. The connection is to loopback whatever they say. */
export function send({ port }, method, path, { headers, body } = {}) {
  return new Promise((resolve, reject) => {
    const outgoing = request(
      { host: '127.0.0.1', port, method, path, headers, agent: false },
      async (response) => {
        const bytes = Buffer.concat(await response.toArray());
        const isJson = /json/.test(response.headers['content-type'] ?? '');
        const { statusCode: status, headers } = response;
        resolve({ status, headers, bytes, body: isJson ? JSON.parse(bytes.toString()) : bytes.toString() });
      },
    );
    outgoing
      .on('error', reject)
      .end(typeof body === 'object' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body);
  });
}

/** It bears with a gateway whose database is down. */
export function untilEnded(client, id) {
  return until(`the end of run ${id}`, async () => {
    const run = await client.run(id).catch(() => undefined);
    return run && hasEnded(run) && run;
  });
}

/**
 * A copy of a built service whose engine waits at a gate, so that a test can act while a job is certainly in a
 * worker's hands. A model named "deadly" kills the worker.
 */
export function gatedService(deployment, name) {
  const folder = mkdtempSync(join(deployment.scratch, `${name}-`));
  const gate = join(folder, 'closed');
  cpSync(`dist/${name}`, folder, { recursive: true });
  renameSync(join(folder, 'engine.js'), join(folder, 'real-engine.js'));
  const engine = `
    import { existsSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    import engine from './real-engine.js';
    export default async (call) => {
      if (call.name !== 'analyse') return engine(call);
      if (Buffer.from(call.input.model ?? []).includes('"deadly"')) process.kill(process.pid, 'SIGKILL');
      while (existsSync(${JSON.stringify(gate)}) && !Buffer.from(call.input.model ?? []).includes('"ungated"')) await setTimeout(20);
      return engine(call);
    };`;
  writeFileSync(join(folder, 'engine.js'), engine);
  return { folder, close: () => writeFileSync(gate, ''), open: () => rmSync(gate, { force: true }) };
}
