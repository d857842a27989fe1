import { ENGINE_KINDS, SERVICE_KINDS } from '@loadpath/contracts';
import { dataFolder, lockFolder } from '@loadpath/store/folder';
import { isIPv6 } from 'node:net';
import { EXIT } from '../failure';
import { print, printError } from '../terminal';
import { builtFile } from './apps';
import { Child, StartFailure } from './child';
import { findNatsServer } from './nats-binary';
import { prepareNats } from './own-nats';
import { whereKept } from './where-kept';

export interface ServeOptions {
  port: number;
  host: string;
  data?: string;
  nats: boolean;
}

/** On one machine the terminal should stay quiet, and Ctrl-C be quick: a run that is cut short resumes next time. */
const DEFAULTS = { LOADPATH_LOG_LEVEL: 'warn', LOADPATH_DRAIN_SECONDS: '3', LOADPATH_EXAMPLES: 'yes' };
const CLOSING_MS = 15_000;
const NO_NATS_SERVER =
  "No nats-server is on PATH, so the analyses run on the gateway's own threads. To install it: apt install nats-server (into /usr/sbin), brew install nats-server, or see https://nats.io/download";

/** Starts NATS, the services and the gateway, keeps them running, and stops them on Ctrl-C. */
export async function serve(options: ServeOptions): Promise<void> {
  const folder = dataFolder(options.data);
  const lock = await lockFolder(folder, 'serve');
  const system = new System(options, folder);
  const asked = untilAskedToStop();
  try {
    const port = await Promise.race([system.start(), asked]);
    if (port === undefined) return;
    const host = isIPv6(options.host) ? `[${options.host}]` : options.host;
    await print(`Loadpath is ready at http://${host}:${port}\n`);
    printError(`Projects are kept in ${whereKept(folder)}. Ctrl-C stops it.`);
    await asked;
  } catch (error) {
    if (!(error instanceof StartFailure)) throw error;
    process.exitCode = error.status === EXIT.badInput ? EXIT.badInput : EXIT.other;
  } finally {
    await system.stop();
    lock.close();
  }
}

/** Later signals are ignored, since npm passes on the one that the terminal has already sent. */
function untilAskedToStop(): Promise<undefined> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve(undefined));
  });
}

class System {
  /** Stopped from the last to the first. */
  private readonly stages: Child[][] = [];
  private readonly environment: NodeJS.ProcessEnv = { ...DEFAULTS, ...process.env };
  private isStopping = false;

  constructor(
    private readonly options: ServeOptions,
    private readonly folder: string,
  ) {}

  /** Gives the gateway's port. The gateway is last, so that whoever can reach it finds everything running. */
  async start(): Promise<number | undefined> {
    const nats = await this.startNats();
    if (nats) await this.startServices(nats);
    const { host, port: asked } = this.options;
    const gateway = new Child('gateway', builtFile('gateway'), (port) => ({
      ...this.environment,
      ...nats,
      ...(!nats && { LOADPATH_NATS: 'no' }),
      LOADPATH_HOST: host,
      LOADPATH_PORT: String(port ?? asked),
      LOADPATH_DATA: this.folder,
    }));
    return (await this.startStage([gateway]))[0];
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    // On Windows, Ctrl-C reaches every child at once, and some end before their turn.
    for (const child of this.stages.flat()) child.stopRestarting();
    const patienceMs = 1000 * (Number(this.environment.LOADPATH_DRAIN_SECONDS) || 0) + CLOSING_MS;
    for (const stage of this.stages.toReversed())
      await Promise.all(stage.map((child) => child.stop(patienceMs)));
  }

  /** Gives the settings that lead to NATS, or undefined where there is none. */
  private async startNats(): Promise<NodeJS.ProcessEnv | undefined> {
    if (!this.options.nats || this.environment.LOADPATH_NATS === 'no') return undefined;
    if (this.environment.NATS_URL) return {};
    const binary = findNatsServer();
    if (!binary) {
      printError(NO_NATS_SERVER);
      return undefined;
    }
    const { child, token } = await prepareNats(binary, this.folder);
    const [port] = await this.startStage([child]).catch(() => []);
    // Its queue need not outlast it, and in memory a full disk cannot stop it.
    if (port) return { NATS_URL: `nats://127.0.0.1:${port}`, NATS_TOKEN: token, NATS_STORAGE: 'memory' };
    if (!this.isStopping)
      printError(`${binary} did not start, so the analyses run on the gateway's own threads.`);
    return undefined;
  }

  private async startServices(nats: NodeJS.ProcessEnv): Promise<void> {
    const { LOADPATH_PORT, DATABASE_URL, PGPASSWORD, ...shared } = this.environment;
    const environment = { ...shared, ...nats };
    // The gateway needs only the engines. Other programs can reach a server at NATS_URL, and may send it any kind.
    const kinds = this.environment.NATS_URL ? SERVICE_KINDS : ENGINE_KINDS;
    await this.startStage(
      kinds.map((kind) => new Child(`${kind} service`, builtFile(kind), () => environment)),
    );
  }

  private async startStage(children: Child[]): Promise<(number | undefined)[]> {
    if (this.isStopping) throw new StartFailure(null);
    this.stages.push(children);
    return Promise.all(children.map(async (child) => (await child.start()).port));
  }
}
