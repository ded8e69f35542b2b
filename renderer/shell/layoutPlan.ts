import type { SerializedDockview } from 'dockview-react';
import type { Panel } from './screen';

/** A layout as rows of tab groups. Sizes are shares of the whole; the first panel of a group is in front. */
export type LayoutPlan = { height: number; groups: { width: number; panels: string[] }[] }[];

export const DEFAULT_LAYOUT: LayoutPlan = [
  {
    height: 52,
    groups: [
      { width: 50, panels: ['watch'] },
      { width: 23, panels: ['depth'] },
      { width: 27, panels: ['chart'] },
    ],
  },
  {
    height: 31,
    groups: [
      { width: 52, panels: ['orders', 'trades'] },
      { width: 48, panels: ['positions'] },
    ],
  },
  { height: 17, groups: [{ width: 100, panels: ['messages'] }] },
];

/** Every dockview panel is drawn by the one component, which finds its screen by the panel's id. */
export const PANEL_COMPONENT = 'screen';

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** A plan in dockview's stored form. Panels that no screen declares are left out, and the rest share their room. */
export function buildLayout(
  plan: LayoutPlan,
  declared: Pick<Panel, 'id' | 'title'>[],
  { width, height }: { width: number; height: number },
): SerializedDockview {
  const titles = new Map(declared.map(({ id, title }) => [id, title]));
  const rows = plan
    .map((row) => ({
      ...row,
      groups: row.groups
        .map((group) => ({ ...group, panels: group.panels.filter((id) => titles.has(id)) }))
        .filter((group) => group.panels.length > 0),
    }))
    .filter((row) => row.groups.length > 0);
  const ids = rows.flatMap((row) => row.groups.flatMap((group) => group.panels));

  const branches = rows.map((row, rowIndex) => {
    const size = Math.round((height * row.height) / sum(rows.map((each) => each.height)));
    const leaves = row.groups.map((group, index) => ({
      type: 'leaf' as const,
      size: Math.round((width * group.width) / sum(row.groups.map((each) => each.width))),
      data: { id: `group-${rowIndex}-${index}`, views: group.panels, activeView: group.panels[0] },
    }));
    // A branch of one would leave a hole when its panel closed.
    const [only] = leaves;
    return only && leaves.length === 1 ? { ...only, size } : { type: 'branch' as const, size, data: leaves };
  });

  const orientation = 'VERTICAL' as SerializedDockview['grid']['orientation'];
  return {
    grid: { root: { type: 'branch', data: branches, size: width }, width, height, orientation },
    panels: Object.fromEntries(
      ids.map((id) => [id, { id, title: titles.get(id), contentComponent: PANEL_COMPONENT }]),
    ),
    activeGroup: 'group-0-0',
  };
}
