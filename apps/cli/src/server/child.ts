import { type ChildProcess, fork } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { printError } from '../terminal';

/** What a child sends when it is ready. */
export interface Ready {
  port?: number;
  /** A process of its own, which must not outlive it. */
  helper?: number;
}

/** A child ended before it was ready, and has said why. */
export class StartFailure extends Error {
  constructor(readonly status: number | null) {
    super('It did not start');
  }
}

const RESTART_MS = { least: 100, most: 10_000 };
const STEADY_AFTER_MS = 10_000;

/**
 * A Node process that is started again whenever it dies. It ends when its channel to this process closes, which
 * is how it is stopped, and is also what happens if this process is killed.
 */
export class Child {
  private process?: ChildProcess;
  private exited: Promise<unknown> = Promise.resolve();
  private readonly stopping = new AbortController();
  private delayMs = RESTART_MS.least;

  /** `environment` is given the port that the child had before, so that it can keep it. */
  constructor(
    private readonly name: string,
    private readonly file: URL,
    private readonly environment: (port?: number) => NodeJS.ProcessEnv,
  ) {}

  async start(): Promise<Ready> {
    const ready = await this.spawn();
    void this.keepAlive(ready.port);
    return ready;
  }

  stopRestarting(): void {
    this.stopping.abort();
  }

  async stop(patienceMs: number): Promise<void> {
    this.stopRestarting();
    if (this.process?.connected) this.process.disconnect();
    const deadline = globalThis.setTimeout(() => this.process?.kill('SIGKILL'), patienceMs);
    await this.exited;
    clearTimeout(deadline);
  }

  private spawn(port?: number): Promise<Ready> {
    const child = fork(this.file, {
      env: this.environment(port),
      execArgv: [],
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      // In a group of its own, Ctrl-C does not reach it, and so the processes can be stopped in order.
      detached: process.platform !== 'win32',
    });
    this.process = child;
    return new Promise((resolve, reject) => {
      let helper: number | undefined;
      child.once('error', reject).once('message', (ready: Ready) => {
        helper = ready.helper;
        resolve(ready);
      });
      this.exited = new Promise((onExit) => child.once('exit', onExit).once('error', onExit)).then(() => {
        if (helper && child.signalCode) endOrphan(helper);
        reject(new StartFailure(child.exitCode));
      });
    });
  }

  private async keepAlive(port?: number): Promise<void> {
    const { signal } = this.stopping;
    for (;;) {
      const since = performance.now();
      await this.exited;
      if (signal.aborted) return;
      const wasSteady = performance.now() - since > STEADY_AFTER_MS;
      this.delayMs = wasSteady ? RESTART_MS.least : Math.min(2 * this.delayMs, RESTART_MS.most);
      const cause = this.process?.signalCode ?? `status ${this.process?.exitCode}`;
      printError(`The ${this.name} ended (${cause}). Starting it again.`);
      await setTimeout(this.delayMs, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return;
      await this.spawn(port).catch(() => undefined);
    }
  }
}

function endOrphan(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has gone already.
  }
}
