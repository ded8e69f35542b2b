import './print.css';

/** Prints one part of the page by itself, black on white. */
export function printElement(element: HTMLElement): void {
  const { body, defaultView } = element.ownerDocument;
  const sheet = element.ownerDocument.createElement('div');
  sheet.className = 'print-sheet';
  sheet.append(element.cloneNode(true));
  body.querySelector('.print-sheet')?.remove();
  body.append(sheet);
  defaultView?.addEventListener('afterprint', () => sheet.remove(), { once: true });
  defaultView?.print();
}
