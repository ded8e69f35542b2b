import { openPanel } from '../shell/dock';
import { selectContract } from '../state/selection';

/** A contract menu's action for a panel that follows the selected contract. */
export const showContractIn =
  (panel: string) =>
  (contract: string): void => {
    selectContract(contract);
    openPanel(panel);
  };
