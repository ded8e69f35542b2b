import { useId, useRef, useState, type KeyboardEvent } from 'react';
import type { ContractView } from '#shared/protocol/views/contracts';
import { TextInput, type InputProps } from './Fields';
import { searchContracts, useContractSearch } from './contractSearch';

const MOST_SHOWN = 10;
const LIST = { width: 400, height: 24 * MOST_SHOWN + 10 };

type Props = Omit<InputProps, 'value' | 'onChange' | 'accept'> & {
  /** The symbol to show while nobody is typing. Leave it out for a box that empties after each pick. */
  value?: string | null;
  onPick: (contract: ContractView) => void;
  /** Narrows the choice, as to outright contracts. */
  accept?: (contract: ContractView) => boolean;
};

/** The list is a popover, so no panel or dialog can clip it. It opens upward where there is no room below. */
function showBeside(list: HTMLElement, input: HTMLElement): void {
  const { clientWidth, clientHeight } = input.ownerDocument.documentElement;
  const box = input.getBoundingClientRect();
  list.style.left = `${Math.max(4, Math.min(box.left, clientWidth - LIST.width - 4))}px`;
  if (box.bottom + LIST.height < clientHeight || box.top < LIST.height)
    list.style.top = `${box.bottom + 3}px`;
  else list.style.bottom = `${clientHeight - box.top + 3}px`;
  if (!list.matches(':popover-open')) list.showPopover();
}

/** Finds a contract from any words of its name, such as `usd oct 83.25 ce`. */
export function ContractPicker({ value, onPick, accept, ref, ...rest }: Props) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const [index, setIndex] = useState(0);
  const limit = accept ? 200 : MOST_SHOWN;
  const narrow = (found: ContractView[]) => found.filter(accept ?? (() => true)).slice(0, MOST_SHOWN);
  const search = useContractSearch(typed, limit);
  const matches = narrow(search.contracts);

  function pick(contract: ContractView | undefined) {
    if (!contract) return;
    setTyped(null);
    onPick(contract);
  }

  function type(text: string) {
    setTyped(text);
    setIndex(0);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (typed === null) {
      if (step === 1) type('');
      return;
    }
    if (step) setIndex((index + step + matches.length) % Math.max(1, matches.length));
    else if (event.key === 'Escape') setTyped(null);
    else if (event.key === 'Enter' || (event.key === 'Tab' && typed && value !== undefined)) {
      // A quick typist is ahead of the list, and means the best match for all that was typed.
      if (search.current) pick(matches[index]);
      else void searchContracts(typed, limit).then((found) => pick(narrow(found)[0]));
      if (event.key === 'Tab') return;
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <TextInput
        ref={(element) => {
          input.current = element;
          if (typeof ref === 'function') ref(element);
          else if (ref) ref.current = element;
        }}
        role="combobox"
        aria-label="Contract"
        aria-expanded={typed !== null}
        aria-controls={typed === null ? undefined : id}
        aria-activedescendant={typed !== null && matches[index] ? `${id}-${index}` : undefined}
        placeholder="Search contracts"
        maxLength={100}
        value={typed ?? value ?? ''}
        onChange={type}
        onKeyDown={onKeyDown}
        onFocus={(event) => event.target.select()}
        onBlur={() => setTyped(null)}
        {...rest}
      />
      {typed !== null && (
        <div
          id={id}
          className="suggestions"
          role="listbox"
          aria-label="Matching contracts"
          popover="manual"
          ref={(list) => void (list && input.current && showBeside(list, input.current))}
          onMouseDown={(event) => event.preventDefault()}
        >
          {matches.map((contract, position) => (
            <div
              key={contract.contract}
              id={`${id}-${position}`}
              className="suggestion"
              role="option"
              aria-selected={position === index}
              onMouseMove={() => setIndex(position)}
              onClick={() => pick(contract)}
            >
              <span className="strong">{contract.contract}</span>
              <span className="spacer" />
              <span className="muted truncated">{contract.description}</span>
            </div>
          ))}
          {matches.length === 0 && (
            <div className="suggestion muted">
              {search.current && typed
                ? 'No listed contract matches.'
                : 'Type a few words, as in usd oct 83.25 ce'}
            </div>
          )}
        </div>
      )}
    </>
  );
}
