// Every module exports `allocate` and `free`, for src/workspace.ts.

const PAGE_BITS = 16;
const MOST_PAGES = 1 << 16;

/** All zero. */
export function allocate(bytes: usize): usize {
  return filled(bytes, 0);
}

/** Only the latest block can be used again. */
export function free(address: usize): void {
  heap.free(address);
}

export function filled(bytes: usize, byte: u8): usize {
  makeRoom(bytes);
  const address = heap.alloc(bytes);
  memory.fill(address, byte, bytes);
  return address;
}

/** The heap would double the memory, and V8 collects all its garbage for each 64 MB that it is asked for. */
function makeRoom(bytes: usize): void {
  const top = heap.alloc(0);
  heap.free(top);
  const pages = memory.size();
  const missing = i32((u64(top) + u64(bytes)) >> PAGE_BITS) + 2 - pages;
  if (missing > 0) memory.grow(min(max(missing, pages >> 3), MOST_PAGES - pages));
}
