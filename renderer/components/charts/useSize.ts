import { useCallback, useState } from 'react';

/** An element's size, kept up to date. It keeps its last size while it is hidden behind another tab. */
export function useSize() {
  const [size, setSize] = useState({ width: 0, height: 0 });
  const measure = useCallback((element: HTMLElement | null) => {
    if (!element) return;
    // In a pop-out, only that window's observer hears of a resize.
    const observer = new (element.ownerDocument.defaultView ?? window).ResizeObserver(() => {
      if (element.clientWidth > 0) setSize({ width: element.clientWidth, height: element.clientHeight });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [measure, size] as const;
}
