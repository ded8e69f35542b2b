import { useEffect, useState } from 'react';
import { toast } from '../../state/toasts';
import { showImport } from './ImportDialog';

/** Panels and columns are dragged too, but never as files. */
const carriesFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

/** Takes a file dropped anywhere on the window to the import preview. */
export function DropZone() {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) =>
      window.addEventListener(type, (event) => carriesFiles(event) && handle(event), {
        capture: true,
        signal: listening.signal,
      });
    on('dragover', (event) => {
      event.preventDefault();
      setOver(true);
    });
    on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    on('drop', (event) => {
      event.preventDefault();
      setOver(false);
      const [file, ...others] = event.dataTransfer?.files ?? [];
      if (others.length > 0) toast('Drop one file at a time.', 'warning');
      else if (file?.name.toLowerCase().endsWith('.sauda'))
        toast('That is a session. Open it from the Session menu.', 'warning');
      else if (file) showImport({ file });
    });
    return () => listening.abort();
  }, []);

  return isOver && <div className="drop-zone">Drop the file to see what it would import</div>;
}
