import { unitLabel } from '@loadpath/units';
import type { ReactNode, Ref } from 'react';
import { unitsOf } from '../document/convert';
import { numberIn } from '../document/numbers';
import { notifyFailure } from '../ui/toasts';
import { useDocument } from '../workspace/hooks';
import type { Drawing } from './useDrawing';

const FORMS = 'x, y; or from the last point @dx, dy, length<angle, or a length toward the pointer';

interface PlaceBoxProps {
  ref: Ref<HTMLInputElement>;
  /** Of the drawing's coordinates. */
  unit: string;
  disabled: boolean;
  text: string;
  onText: (text: string) => void;
  enter: Drawing['enter'];
}

/** Where a place is typed in place of a click. */
export function PlaceBox({ unit, text, onText, enter, ...attributes }: PlaceBoxProps): ReactNode {
  const units = unitsOf(useDocument());
  const quantity = unit === unitLabel('size', units) ? 'size' : 'distance';
  return (
    <input
      {...attributes}
      className="input place-box"
      aria-label="Type a place"
      placeholder="x, y or @dx, dy"
      title={`Type ${FORMS}. Then press Enter.`}
      value={text}
      onChange={({ target }) => onText(target.value)}
      onKeyDown={({ key }) => {
        if (key !== 'Enter') return;
        if (enter(text, (part) => (part.trim() ? numberIn(part, quantity, units) : undefined))) onText('');
        else notifyFailure(`Type ${FORMS}.`);
      }}
    />
  );
}
