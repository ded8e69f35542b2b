import type { IDockviewPanelHeaderProps } from 'dockview-react';
import { Icon } from '../components/Icon';
import { findPanel } from './registry';

/** A tab cannot hold a button of its own, so the cross is for the mouse, and the keyboard has “Close the panel”. */
export function Tab({ api }: IDockviewPanelHeaderProps) {
  return (
    <div className="dock-tab">
      {findPanel(api.id)?.title}
      <span title="Close" onPointerDown={(event) => event.preventDefault()} onClick={() => api.close()}>
        <Icon name="close" />
      </span>
    </div>
  );
}
