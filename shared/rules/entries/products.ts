import { figuresIn } from '../../rulebook/figure';
import { PRODUCT_FIGURES } from '../../rulebook/productFigures';

const NAMES: Partial<Record<string, string>> = {
  bonds: 'Bonds',
  tbill: 'T-bills',
  mibor: 'MIBOR',
  gold: 'Gold',
};

/** A row for each product that has any of the figures, which are given by heading. */
export function productRows(
  columns: Record<string, string>,
  except?: keyof typeof PRODUCT_FIGURES,
): string[][] {
  const rows = Object.entries(PRODUCT_FIGURES).flatMap(([product, figures]) => {
    const paths = new Set(figuresIn(figures).map(([path]) => path));
    const cells = Object.values(columns).map((path) =>
      paths.has(path) ? `{products.${product}.${path}}` : '',
    );
    return product !== except && cells.some(Boolean) ? [[NAMES[product] ?? product, ...cells]] : [];
  });
  return [['Product', ...Object.keys(columns)], ...rows];
}
