import { useState, type KeyboardEvent } from 'react';
import { Menu } from '../components/Menu';
import { useCaller } from '../state/caller';
import { useDesk } from '../state/desk';
import { useSessionId } from '../state/session';
import { actionEntries } from './actions';
import { MENUS, type MenuName } from './screen';

const entriesOf = (menu: MenuName) => actionEntries((action) => action.menu === menu);

export function MenuBar() {
  // Which menus have anything in them depends on these.
  useCaller();
  useDesk();
  useSessionId();
  const [open, setOpen] = useState<MenuName | null>(null);
  const menus = MENUS.filter((menu) => entriesOf(menu).length > 0);

  function stepSideways({ key }: KeyboardEvent) {
    const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    if (open && step) setOpen(menus.at((menus.indexOf(open) + step) % menus.length) ?? null);
  }

  return (
    <nav className="menu-bar" aria-label="Menus" onKeyDown={stepSideways}>
      {menus.map((menu) => (
        <Menu
          key={menu}
          entries={() => entriesOf(menu)}
          open={open === menu}
          onOpenChange={(opened) => setOpen((now) => (opened ? menu : now === menu ? null : now))}
        >
          <button type="button" onPointerEnter={() => setOpen((now) => now && menu)}>
            {menu}
          </button>
        </Menu>
      ))}
    </nav>
  );
}
