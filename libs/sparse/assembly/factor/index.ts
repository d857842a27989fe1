// A few fronts a call: the engine optimises a function between its calls, never during one.
import { assemble } from './assemble';
import { eliminate } from './eliminate';
import { frontAt, Part } from './layout';
import { substituteBackward, substituteForward } from './substitute';

/** Returns the slot of the first pivot that is not positive, or -1. */
export function factorise(part: Part, index: i32): i32 {
  const front = frontAt(part, index);
  assemble(part, front);
  return eliminate(front);
}

export function forward(part: Part, first: i32, end: i32, lanes: i32): void {
  for (let index = first; index < end; index++) substituteForward(part, frontAt(part, index), lanes);
}

export function backward(part: Part, first: i32, end: i32, lanes: i32): void {
  for (let index = end - 1; index >= first; index--) substituteBackward(part, frontAt(part, index), lanes);
}
