import * as Radix from '@radix-ui/react-dropdown-menu';
import { useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { Key } from './Button';
import { Icon } from './Icon';

export interface MenuItem {
  label: string;
  run: () => unknown;
  /** Shown beside the label. In a grid's menu, pressing it on a row runs the item. */
  key?: string;
  disabled?: boolean;
  /** Makes it a tick box, which leaves the menu open. */
  checked?: boolean;
}
export type MenuEntry = MenuItem | { label: string; entries: MenuEntry[] } | 'separator';

interface EntriesProps {
  entries: () => MenuEntry[];
  choose: (item: MenuItem) => void;
}

function Entries({ entries, choose }: EntriesProps) {
  return entries().map((entry, index) => {
    if (entry === 'separator') return <Radix.Separator key={index} className="menu-separator" />;
    if ('entries' in entry) {
      return (
        <Radix.Sub key={index}>
          <Radix.SubTrigger className="menu-item">
            {entry.label}
            <span className="spacer" />
            <Icon name="right" />
          </Radix.SubTrigger>
          <Radix.SubContent className="menu" collisionPadding={4}>
            <Entries entries={() => entry.entries} choose={choose} />
          </Radix.SubContent>
        </Radix.Sub>
      );
    }
    const { label, key, disabled, checked } = entry;
    if (checked === undefined) {
      return (
        <Radix.Item key={index} className="menu-item" disabled={disabled} onSelect={() => choose(entry)}>
          {label}
          <span className="spacer" />
          {key && <Key chord={key} />}
        </Radix.Item>
      );
    }
    const toggle = (event: Event) => {
      event.preventDefault();
      entry.run();
    };
    return (
      <Radix.CheckboxItem key={index} className="menu-item" {...{ checked, disabled }} onSelect={toggle}>
        <span className="menu-tick">{checked && <Icon name="check" />}</span>
        {label}
      </Radix.CheckboxItem>
    );
  });
}

interface MenuProps {
  /** Called when the menu opens, so that it is up to date. */
  entries: () => MenuEntry[];
  /** The button that opens it. */
  children: ReactElement;
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (open: boolean) => void;
  /** Called once it has gone, to put the focus somewhere other than on its button. */
  onClosed?: () => void;
}

export function Menu({ entries, children, onClosed, ...state }: MenuProps) {
  const chosen = useRef<MenuItem | null>(null);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);

  // The item runs after the menu has given up the focus, so that a ticket or dialog can take it.
  function afterClose(event: Event) {
    const item = chosen.current;
    chosen.current = null;
    const focused = (event.target as Element).ownerDocument.activeElement;
    if (item || onClosed || focused?.closest('[role=menu]')) event.preventDefault();
    onClosed?.();
    item?.run();
  }

  return (
    <Radix.Root modal={false} {...state}>
      <Radix.Trigger asChild ref={setTrigger}>
        {children}
      </Radix.Trigger>
      {/* In a pop-out, the menu belongs in that window. */}
      {trigger && (
        <Radix.Portal container={trigger.ownerDocument.body}>
          <Radix.Content
            className="menu"
            align="start"
            sideOffset={2}
            collisionPadding={4}
            loop
            onCloseAutoFocus={afterClose}
          >
            <Entries entries={entries} choose={(item) => (chosen.current = item)} />
          </Radix.Content>
        </Radix.Portal>
      )}
    </Radix.Root>
  );
}

export interface MenuPoint {
  x: number;
  y: number;
  document: Document;
}

/** A menu at a point, as for a right click. Render it while it is open. */
export function ContextMenu(props: { at: MenuPoint; entries: () => MenuEntry[]; onClosed: () => void }) {
  const { at, ...menu } = props;
  return createPortal(
    <Menu defaultOpen {...menu}>
      <span aria-label="Options" style={{ position: 'fixed', left: at.x, top: at.y }} />
    </Menu>,
    at.document.body,
  );
}
