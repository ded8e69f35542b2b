/** Where a figure comes from, so that nobody learns a guess as a regulation. */
export type Basis = 'circular' | 'published' | 'simulator';

export class Figure {
  constructor(
    readonly value: number,
    readonly label: string,
    readonly basis: Basis,
  ) {}
}

export type FigureMaker = (value: number, label: string) => Figure;

/** Stated in one of the five circulars. */
export const circular: FigureMaker = (value, label) => new Figure(value, label, 'circular');
/** Published by an exchange or SEBI elsewhere, sometimes for a neighbouring segment. */
export const published: FigureMaker = (value, label) => new Figure(value, label, 'published');
/** The simulator's own choice. */
export const simulator: FigureMaker = (value, label) => new Figure(value, label, 'simulator');

/** A tree of figures with each reduced to its number. */
export type ValuesOf<Tree> = Tree extends Figure ? number : { [Key in keyof Tree]: ValuesOf<Tree[Key]> };

export function valuesOf<Tree extends object>(tree: Tree): ValuesOf<Tree> {
  const reduce = (node: object): unknown => {
    if (node instanceof Figure) return node.value;
    if (Array.isArray(node)) return node.map(reduce);
    return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, reduce(child as object)]));
  };
  return reduce(tree) as ValuesOf<Tree>;
}

/** Every figure in a tree, by its dotted path. */
export function figuresIn(tree: object, prefix = ''): [path: string, figure: Figure][] {
  return Object.entries(tree).flatMap(([key, node]) =>
    node instanceof Figure
      ? [[prefix + key, node] as [string, Figure]]
      : figuresIn(node as object, `${prefix}${key}.`),
  );
}
