import { selectClient } from './desk';
import { selectContract } from './selection';

/** Choosing a row in a book makes its contract and client those of the next ticket. */
export function selectRow({ contract, client }: { contract: string; client: string }): void {
  selectContract(contract);
  selectClient(client);
}
