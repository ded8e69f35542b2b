import { expect, type Page } from '@playwright/test';

export const panel = (page: Page, title: string) =>
  page.getByRole('region', { name: title, exact: true }).and(page.locator('.panel'));

export const ticketOf = (page: Page) => page.locator('.ticket');

export const rowsOf = (page: Page, title: string) =>
  panel(page, title).locator('.ag-row:not(.ag-row-pinned)');

/** The text of some columns of a panel's grid, top row first. The grid keeps its rows in any order. */
export const cellsOf = (page: Page, title: string, columns: string[]) =>
  rowsOf(page, title).evaluateAll(
    (rows, columns) =>
      rows
        .sort((a, b) => Number(a.getAttribute('row-index')) - Number(b.getAttribute('row-index')))
        .map((row) => columns.map((column) => row.querySelector(`[col-id="${column}"]`)?.textContent)),
    columns,
  );

/** Runs an action, or opens a panel, from the palette. */
export async function runFromPalette(page: Page, text: string): Promise<void> {
  const palette = page.getByRole('dialog', { name: 'Find a contract or action' });
  await page.keyboard.press('Control+k');
  await palette.getByRole('combobox').fill(text);
  await expect(palette.getByRole('option').first()).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(palette).toBeHidden();
}
