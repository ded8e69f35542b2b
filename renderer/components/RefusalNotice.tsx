import { useEffect, useEffectEvent, useRef } from 'react';
import type { Refused } from '../connection';
import { chordOf } from '../shell/chords';
import { registry } from '../shell/registry';
import { Button, Key } from './Button';
import { Notice } from './Layout';

interface Props {
  refusal: Refused | null | undefined;
  /** Offers the values that would pass, each on a button and on Alt+1, Alt+2 within the form. */
  onUse?: (value: string, field: string | undefined) => void;
}

/** The exchange's own name and number for a refusal. */
export const refusalCode = ({ reason, code }: Refused): string =>
  code === undefined ? reason : `${reason} ${code}`;

export const RefusalLinks = ({ refusal }: { refusal: Refused }) =>
  registry.refusalLinks
    .filter((link) => link.applies?.(refusal) ?? true)
    .map((link) => (
      <button key={link.id} type="button" className="link" onClick={() => link.run(refusal)}>
        {link.label}
      </button>
    ));

function Nearest({ values, onUse }: { values: string[]; onUse: (value: string) => void }) {
  const first = useRef<HTMLButtonElement>(null);
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const value = values.find((_, index) => chordOf(event) === `Alt+${index + 1}`);
    if (value === undefined) return;
    event.preventDefault();
    onUse(value);
  });
  useEffect(() => {
    const scope = first.current?.closest<HTMLElement>('form, .panel');
    scope?.addEventListener('keydown', onKeyDown);
    return () => scope?.removeEventListener('keydown', onKeyDown);
  }, []);
  return values.map((value, index) => (
    <Button
      key={value}
      ref={index === 0 ? first : undefined}
      // The button goes once it has been used, so the focus stays in the field.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => onUse(value)}
    >
      Use {value} <Key chord={`Alt+${index + 1}`} />
    </Button>
  ));
}

/** Why the exchange refused, or would. Nothing without a refusal. */
export function RefusalNotice({ refusal, onUse }: Props) {
  if (!refusal) return null;
  const { message, nearest = [], field } = refusal;
  return (
    <Notice tone="error">
      <span className="refusal-message">
        {message} <span className="refusal-code">{refusalCode(refusal)}</span>
        <RefusalLinks refusal={refusal} />
      </span>
      {onUse && nearest.length > 0 && <Nearest values={nearest} onUse={(value) => onUse(value, field)} />}
    </Notice>
  );
}
