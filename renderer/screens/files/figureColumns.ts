const FIGURE = /^-?\d+(\.\d+)?$/;

/** Which columns of a table of text hold only figures, and so are aligned to the right. */
export const figureColumnsIn = (
  headings: readonly string[],
  rows: readonly (readonly string[])[],
): boolean[] =>
  headings.map(
    (_, column) =>
      rows.some((row) => row[column]) && rows.every((row) => !row[column] || FIGURE.test(row[column])),
  );
