// Every module exports `allocate` and `free`, for src/workspace.ts.

/** All zero. */
export function allocate(bytes: usize): usize {
  return filled(bytes, 0);
}

/** Only the latest block can be used again. */
export function free(address: usize): void {
  heap.free(address);
}

export function filled(bytes: usize, byte: u8): usize {
  const address = heap.alloc(bytes);
  memory.fill(address, byte, bytes);
  return address;
}
