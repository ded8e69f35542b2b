import { useRef, type CSSProperties, type PointerEvent } from 'react';
import { create } from 'zustand';

/** Where the dealer last dragged a ticket to, from the bottom left. Null leaves it at the foot, centred. */
const usePlace = create<{ place: { left: number; bottom: number } | null }>(() => ({ place: null }));

export function useDragging() {
  const { place } = usePlace();
  const grip = useRef({ x: 0, y: 0 });

  function onPointerDown(event: PointerEvent<HTMLElement>) {
    const box = event.currentTarget.parentElement?.getBoundingClientRect();
    if (!box || (event.target as Element).closest('button')) return;
    event.preventDefault();
    grip.current = { x: event.clientX - box.left, y: box.bottom - event.clientY };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { x, y } = grip.current;
    usePlace.setState({ place: { left: clientX - x, bottom: window.innerHeight - clientY - y } });
  }

  // Clamped by the style sheet's own units, so that it stays in reach when the window shrinks.
  const style: CSSProperties | undefined = place
    ? {
        left: `clamp(0px, ${place.left}px, 100vw - var(--ticket-width))`,
        bottom: `clamp(0px, ${place.bottom}px, 100vh - 200px)`,
      }
    : undefined;
  return { style, handle: { onPointerDown, onPointerMove } };
}
