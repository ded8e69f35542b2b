import type { ReactNode } from 'react';
import { selectContract, useSelectedContract } from '../state/selection';
import { ContractPicker } from './ContractPicker';
import { EmptyState, Toolbar } from './Layout';

/** The toolbar of a panel that follows the selected contract: it names the contract, and finds another. */
export function ContractBar({ children }: { children?: ReactNode }) {
  return (
    <Toolbar>
      <ContractPicker
        className="strong"
        style={{ flex: '1 1 130px', width: 0, maxWidth: 210 }}
        value={useSelectedContract()}
        onPick={({ contract }) => selectContract(contract)}
      />
      {children}
    </Toolbar>
  );
}

export const NoContract = () => (
  <EmptyState title="No contract is selected">Choose a row in the market watch, or search above.</EmptyState>
);
