import type { ReactNode } from 'react';
import { ROLE_NAMES, type Role } from '#shared/protocol/roles';
import { useCaller } from '../state/caller';
import { switchRole } from '../state/role';
import { Button } from './Button';
import { EmptyState } from './Layout';

/** The operator can do whatever a member's user can. */
export const useHasRole = (role: Role): boolean =>
  useCaller((caller) => caller?.role === role || caller?.role === 'operator');

/** The button goes once it has been used, so the keyboard passes to what takes its place. */
async function switchIn(panel: Element | null, role: Role): Promise<void> {
  await switchRole(role);
  panel?.ownerDocument.defaultView?.requestAnimationFrame(() =>
    panel.querySelector<HTMLElement>('[data-autofocus]')?.focus(),
  );
}

export function SwitchRoleButton({ role }: { role: Role }) {
  if (!useCaller((caller) => caller?.local)) return null;
  return (
    <Button
      variant="primary"
      data-autofocus
      onClick={(event) => void switchIn(event.currentTarget.closest('.panel'), role)}
    >
      Switch to {ROLE_NAMES[role].toLowerCase()}
    </Button>
  );
}

const DUTIES: Record<Role, string> = {
  dealer: 'A dealer enters orders.',
  admin:
    "The admin watches the member's dealers, sets their limits, corrects trades and asks for annulments.",
  clearing: 'A clearing member takes up trades, and answers for the members that it clears for.',
  operator: 'The operator runs the market: its hours, halts, bands, calendar and rules.',
};

/** Says whose screen this is, in place of a page of refusals. It is the exchange that enforces the role. */
export function RoleGate({ role, children }: { role: Role; children: ReactNode }) {
  if (useHasRole(role)) return children;
  return (
    <EmptyState title={`This screen is for the ${ROLE_NAMES[role].toLowerCase()}`}>
      <p>{DUTIES[role]}</p>
      <SwitchRoleButton role={role} />
    </EmptyState>
  );
}
