// Triangle `t` has the sides and the corners `3t` to `3t + 2`. These go round within it.

export function next(side: i32): i32 {
  return side % 3 === 2 ? side - 2 : side + 1;
}

export function previous(side: i32): i32 {
  return side % 3 === 0 ? side + 2 : side - 1;
}
