// Every module exports these, for src/workspace.ts.

/** All zero. */
export function allocate(bytes: usize): usize {
  const address = heap.alloc(bytes);
  memory.fill(address, 0, bytes);
  return address;
}

/** Only the latest block can be used again. */
export function free(address: usize): void {
  heap.free(address);
}
