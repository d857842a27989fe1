import type { Worker } from 'node:worker_threads';
import { yieldToEventLoop } from './yield';
import { WORKER } from './generated/code';
import { PartHost, type Reply, type Task } from './part';

/** Somewhere that parts live and work. It performs its tasks in the order given. */
export interface Thread {
  perform(part: number, task: Task): Promise<Reply>;
  close(): Promise<void>;
}

/** `count` worker threads; or the calling thread, if one is enough. One at a time, since the next may not start. */
export async function* startThreads(
  count: number,
  kernels: WebAssembly.Module,
  signal?: AbortSignal,
): AsyncGenerator<Thread> {
  if (count <= 1) {
    yield new CallingThread(kernels, signal);
    return;
  }
  const { Worker } = await import('node:worker_threads');
  const options = { eval: true, workerData: kernels, execArgv: [] };
  for (let thread = 0; thread < count; thread++) yield new WorkerThread(new Worker(WORKER, options), signal);
}

class CallingThread implements Thread {
  private host?: PartHost;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    kernels: WebAssembly.Module,
    private readonly signal?: AbortSignal,
  ) {
    this.host = new PartHost(kernels);
  }

  perform(part: number, task: Task): Promise<Reply> {
    const reply = this.queue.then(async () => {
      await yieldToEventLoop(this.signal);
      if (!this.host) throw new Error('the factor has been closed');
      return this.host.perform(part, task);
    });
    this.queue = reply;
    return reply;
  }

  close(): Promise<void> {
    this.host = undefined;
    return Promise.resolve();
  }
}

class WorkerThread implements Thread {
  private readonly waiting: { resolve(reply: Reply): void; reject(reason: unknown): void }[] = [];
  private stopped?: { reason: unknown };
  private readonly abort = (): void => void this.stop(this.signal?.reason);

  constructor(
    private readonly worker: Worker,
    private readonly signal?: AbortSignal,
  ) {
    worker.on('message', (reply: Reply) => {
      this.waiting.shift()?.resolve(reply);
      // An idle thread must not keep the program alive.
      if (this.waiting.length === 0 && !this.stopped) worker.unref();
    });
    worker.on('error', (error) => void this.stop(error));
    worker.on('exit', () => void this.stop(new Error('a solver thread stopped')));
    worker.unref();
    signal?.addEventListener('abort', this.abort);
  }

  async perform(part: number, task: Task): Promise<Reply> {
    this.signal?.throwIfAborted();
    if (this.stopped) throw this.stopped.reason;
    this.worker.ref();
    this.worker.postMessage([part, task], buffersToHandOver(task));
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  close(): Promise<void> {
    return this.stop(new Error('the factor has been closed'));
  }

  private async stop(reason: unknown): Promise<void> {
    this.stopped ??= { reason };
    this.signal?.removeEventListener('abort', this.abort);
    for (const task of this.waiting.splice(0)) task.reject(reason);
    await this.worker.terminate();
  }
}

function buffersToHandOver(task: Task): ArrayBuffer[] {
  if (task.kind === 'create') return task.arena.layouts.map(({ tables }) => tables.buffer);
  if (task.kind !== 'factorise') return [];
  return task.updates.flatMap((values) => (values ? [values.buffer] : []));
}
