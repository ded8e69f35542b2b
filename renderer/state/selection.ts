import { create } from 'zustand';

/** The contract that depth, the chart and a new ticket follow. */
export const useSelection = create<{ contract: string | null }>(() => ({ contract: null }));

export const useSelectedContract = (): string | null => useSelection((selection) => selection.contract);

export const selectContract = (contract: string | null): void => useSelection.setState({ contract });
