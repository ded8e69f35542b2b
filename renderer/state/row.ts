import { selectContract } from './selection';

let chosen: { client: string; grid: Element } | undefined;

/** Choosing a row in a book selects its contract. The desk's own client stays as it is. */
export function selectRow({ contract, client }: { contract: string; client: string }, grid: Element): void {
  selectContract(contract);
  chosen = { client, grid };
}

/** The chosen row's client, but only while the keyboard is in its book: anywhere else it would be a surprise. */
export const clientOfFocusedRow = (): string | undefined =>
  chosen?.grid.matches(':focus-within') ? chosen.client : undefined;
