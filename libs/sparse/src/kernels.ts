import { compiler } from '@loadpath/wasm';
import { FUSED_KERNELS, KERNELS } from './generated/code';

/** Below this many operations, a second module takes longer to compile than it saves. */
const WORK_TO_FUSE = 1e9;

const plainKernels = /* @__PURE__ */ compiler(KERNELS);
let fused: WebAssembly.Module | undefined;

/** The kernels for this many operations. That number alone decides, so threads change no answer. */
export function kernelsFor(work: number): WebAssembly.Module {
  if (work < WORK_TO_FUSE) return plainKernels();
  return (fused ??= fusedKernels());
}

/**
 * A fused multiply-add makes the products a fifth faster. It is part of relaxed SIMD, which Node 22 has, and Node 20
 * has behind a flag.
 */
function fusedKernels(): WebAssembly.Module {
  if (process.versions.v8.startsWith('11.3.'))
    process.getBuiltinModule('node:v8').setFlagsFromString('--experimental-wasm-relaxed-simd');
  const code = Buffer.from(FUSED_KERNELS, 'base64');
  return WebAssembly.validate(code) ? new WebAssembly.Module(code) : plainKernels();
}
