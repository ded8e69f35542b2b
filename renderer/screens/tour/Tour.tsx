import * as Radix from '@radix-ui/react-dialog';
import { useState, useSyncExternalStore, type CSSProperties, type KeyboardEvent } from 'react';
import { Button } from '../../components/Button';
import { Spacer } from '../../components/Layout';
import { STEPS } from './steps';
import './tour.css';

const CARD = { width: 380, height: 170, gap: 10 };

function onResize(listener: () => void): () => void {
  window.addEventListener('resize', listener);
  return () => window.removeEventListener('resize', listener);
}

/** Below its subject where there is room, else above it. */
function placeBeside(box: DOMRect | undefined): CSSProperties {
  const { innerWidth, innerHeight } = window;
  const { width, height, gap } = CARD;
  if (!box) return { width, left: (innerWidth - width) / 2, top: innerHeight / 3 };
  const left = Math.max(gap, Math.min(box.left + (box.width - width) / 2, innerWidth - width - gap));
  if (box.bottom + height < innerHeight) return { width, left, top: box.bottom + gap };
  return { width, left, bottom: Math.min(innerHeight - box.top + gap, innerHeight - height) };
}

export function Tour({ onClose }: { onClose: () => void }) {
  const [index, setIndex] = useState(0);
  useSyncExternalStore(onResize, () => `${window.innerWidth} ${window.innerHeight}`);
  const step = STEPS[index];
  if (!step) return null;
  const isLast = index === STEPS.length - 1;
  const box = document.querySelector(step.selector)?.getBoundingClientRect();
  const move = (by: number) => setIndex(Math.max(0, Math.min(STEPS.length - 1, index + by)));
  const onKeyDown = ({ key }: KeyboardEvent) => move(key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0);

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="tour-scrim">
          <div
            className="tour-spot"
            style={box && { left: box.left, top: box.top, width: box.width, height: box.height }}
          />
        </Radix.Overlay>
        <Radix.Content className="dialog tour-card" style={placeBeside(box)} onKeyDown={onKeyDown}>
          <Radix.Title className="dialog-title">{step.title}</Radix.Title>
          <div className="dialog-body" aria-live="polite">
            <Radix.Description>{step.text}</Radix.Description>
          </div>
          <div className="dialog-footer">
            <span className="muted">
              {index + 1} of {STEPS.length}
            </span>
            <Spacer />
            {!isLast && (
              <Button variant="quiet" onClick={onClose}>
                End the tour
              </Button>
            )}
            {index > 0 && <Button onClick={() => move(-1)}>Back</Button>}
            <Button variant="primary" autoFocus onClick={() => (isLast ? onClose() : move(1))}>
              {isLast ? 'Start trading' : 'Next'}
            </Button>
          </div>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
