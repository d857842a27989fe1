/** The names, ranges and defaults come from the settings' schemas. A variable that is missing here stops the generator. */
export const MEANINGS: Record<string, string> = {
  LOADPATH_HOST: 'The address to listen on.',
  LOADPATH_LOG_LEVEL: 'The least severe message that is logged. Under `serve` the default is `warn`.',
  LOADPATH_HEARTBEAT_MS:
    'The time between heartbeats. A process that misses five is taken for dead, so give every process the same value.',
  LOADPATH_DRAIN_SECONDS: 'How long work in hand may take after SIGTERM. Under `serve` the default is 3.',
  LOADPATH_MAX_MODEL_MB: 'The largest model. A larger one gets 413.',
  LOADPATH_MAX_QUEUE_DEPTH:
    'The most work that one gateway or service holds before it answers 429. Reports and imports have one queue, and each set of services that a model needs has another, so runs that wait for a dead service leave room for the rest.',
  LOADPATH_THREADS:
    "How many small jobs run at once, and how many threads a large mat uses. The default is the number of the processor's cores.",
  LOADPATH_LARGE_JOBS:
    'How many large mats run at once. They have a queue of their own, so a small job never waits for one.',
  LOADPATH_MAX_JOB_SECONDS: 'The longest that one job may run before it fails with 504.',
  LOADPATH_PORT:
    'The port to listen on. A gateway that is started alone also takes `PORT`. A service listens only if this is set, and then only for health and metrics, with no key.',
  LOADPATH_NATS: "With `no`, the engines run on the gateway's own threads, as with `--no-nats`.",
  LOADPATH_EXAMPLES: 'Whether to add the project of examples, once. Under `serve` the default is `yes`.',
  LOADPATH_ALLOWED_HOSTS:
    'The names by which the server is reached, with commas between. If it is unset, a server that is not on loopback accepts any name.',
  LOADPATH_MAX_BODY_MB:
    'The largest body of any request, such as an imported project. A larger one gets 413.',
  LOADPATH_MAX_SCHEDULE_MB:
    'The largest request to `/v1/analyses/schedule`, in place of the limits on a body and on a model.',
  LOADPATH_MAX_REQUESTS_PER_MINUTE:
    'The rate past which one gateway answers 429 to a key, or to an address that has no key.',
  DATABASE_URL:
    "The address of a PostgreSQL server; the tests run on version 15. The password may be in `PGPASSWORD`. The tables are in the schema `public` and sessions use UTC, whatever the address's `options`, the role or the server say. `PGOPTIONS` and `PGTZ` are not read.",
  LOADPATH_DATA: 'The folder of the embedded database. The default is `~/.loadpath`.',
  NATS_URL:
    'The `nats://` or `tls://` addresses of NATS, with commas between. An address may carry `user:password@` or `token@`.',
  NATS_TOKEN: 'A token to log in with.',
  NATS_USER: 'A user to log in as.',
  NATS_PASSWORD: "That user's password.",
  NATS_CREDS_FILE: 'A file of credentials to log in with.',
  NATS_CA_FILE: 'The certificate of the authority to trust for TLS.',
  NATS_CERT_FILE: "The client's certificate for TLS.",
  NATS_KEY_FILE: "That certificate's key.",
  NATS_REPLICAS:
    'How many copies the streams get when they are first made. Give 3 in a cluster of three nodes.',
  NATS_STORAGE:
    'Where the streams are kept, from when they are first made. Stored runs outlast their loss, but jobs that were sent straight to a service do not.',
};

/** These have no schema. */
export const COMMAND_LINE_VARIABLES: Record<string, string> = {
  LOADPATH_API_KEY: 'The key that `--server` sends.',
  LOADPATH_DEBUG: 'Set it to 1 to print the stack of an error.',
  LOADPATH_THREADS: 'The most threads that a run uses.',
};
