const KEPT_FOR_MS = 60_000;

/** Hands text to the browser, or to the desktop app's save dialog, as a file. */
export function downloadText(name: string, content: BlobPart, type = 'text/csv'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: `${type};charset=utf-8` }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_FOR_MS);
}
