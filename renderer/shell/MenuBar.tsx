import { useState, type KeyboardEvent } from 'react';
import { Menu, type MenuEntry } from '../components/Menu';
import { useSetting } from '../state/settings';
import { availableActions } from './actions';
import { keyChanges, keysOf, type KeyChanges } from './keyMap';
import { orderOf } from './registry';
import { MENUS, type Action, type MenuName } from './screen';

const sectionOf = (action: Action): number => Math.floor(orderOf(action) / 100);

function entriesOf(menu: MenuName, changes: KeyChanges): MenuEntry[] {
  const actions = availableActions().filter((action) => action.menu === menu);
  return actions.flatMap((action, index) => {
    const item = { label: action.title, key: keysOf(action, changes)[0], run: () => action.run() };
    const previous = actions[index - 1];
    return previous && sectionOf(previous) !== sectionOf(action) ? ['separator' as const, item] : [item];
  });
}

export function MenuBar() {
  const changes = useSetting(keyChanges);
  const [open, setOpen] = useState<MenuName | null>(null);
  const menus = MENUS.filter((menu) => entriesOf(menu, changes).length > 0);

  function stepSideways({ key }: KeyboardEvent) {
    const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    if (open && step) setOpen(menus.at((menus.indexOf(open) + step) % menus.length) ?? null);
  }

  return (
    <nav className="menu-bar" aria-label="Menus" onKeyDown={stepSideways}>
      {menus.map((menu) => (
        <Menu
          key={menu}
          entries={() => entriesOf(menu, changes)}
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
