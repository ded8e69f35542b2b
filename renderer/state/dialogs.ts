import type { ReactNode } from 'react';
import { create } from 'zustand';

export interface OpenDialog {
  id: number;
  render: (close: () => void) => ReactNode;
  /** Where the keyboard goes back to. */
  opener: Element | null;
}

export const useDialogs = create<OpenDialog[]>(() => []);
let nextId = 1;

export function closeDialog(id: number): void {
  const opener = useDialogs.getState().find((each) => each.id === id)?.opener;
  useDialogs.setState((dialogs) => dialogs.filter((each) => each.id !== id), true);
  setTimeout(() => {
    // Whatever the dialog led to, such as a ticket, keeps the focus if it has taken it.
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  });
}

/** Shows a modal dialog: `showDialog((close) => <RenameDialog onClose={close} />)`. */
export function showDialog(render: OpenDialog['render']): void {
  window.focus();
  const dialog = { id: nextId++, render, opener: document.activeElement };
  useDialogs.setState((dialogs) => [...dialogs, dialog], true);
}
