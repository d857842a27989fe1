/** Of a byte in a `Workspace`. */
export type Address = number;

/** The functions of assembly/heap.ts. */
interface Heap {
  allocate(bytes: number): number;
  free(address: Address): void;
}

const MOST_PAGES = 2 ** 16;
/** A memory holds 4 GB. This leaves room for the blocks' headers. */
const MOST_BYTES = 2 ** 32 - 2 ** 20;

/** Gives a function that compiles a module on its first call. `code` is in base 64. */
export function compiler(code: string): () => WebAssembly.Module {
  let compiled: WebAssembly.Module | undefined;
  return () => (compiled ??= new WebAssembly.Module(bytesOf(code)));
}

/** A browser has no `Buffer`. */
function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** A WebAssembly module's kernels, with a memory of their own that grows as they need. */
export class Workspace<Kernels> {
  readonly kernels: Kernels;
  private readonly heap: Heap;
  // No other thread sees it. A memory that is not shared detaches its buffer as it grows, and after that V8 checks
  // every typed array in the process at each use.
  private readonly memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  private readonly taken: { start: Address; end: Address }[] = [];

  /** `imports` are the functions that the kernels declare, by the name of the file that declares them. */
  constructor(module: WebAssembly.Module, imports: WebAssembly.Imports = {}) {
    const { exports } = new WebAssembly.Instance(module, { ...imports, env: { memory: this.memory } });
    this.kernels = this.heap = exports as WebAssembly.Exports & Kernels & Heap;
  }

  /** How many more doubles it can hold, if the kernels make no arrays. */
  get room(): number {
    return (MOST_BYTES - (this.taken.at(-1)?.end ?? 0)) / 8;
  }

  /** Room for so many doubles, all zero. */
  take(length: number): Address {
    const bytes = 8 * Math.ceil(length);
    const start = this.heap.allocate(bytes) >>> 0;
    this.taken.push({ start, end: start + bytes });
    return start;
  }

  /** Takes back, once `work` is done, all the room that it took. */
  async lend<Value>(work: () => Promise<Value> | Value): Promise<Value> {
    const before = this.taken.length;
    try {
      return await work();
    } finally {
      for (const { start } of this.taken.splice(before).toReversed()) this.heap.free(start);
    }
  }

  doubles(address: Address, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address >>> 0, length);
  }

  integers(address: Address, length: number): Int32Array {
    return new Int32Array(this.memory.buffer, address >>> 0, length);
  }

  putDoubles(values: ArrayLike<number>): Address {
    const address = this.take(values.length);
    this.doubles(address, values.length).set(values);
    return address;
  }

  putIntegers(values: ArrayLike<number>): Address {
    const address = this.take(values.length / 2);
    this.integers(address, values.length).set(values);
    return address;
  }
}
