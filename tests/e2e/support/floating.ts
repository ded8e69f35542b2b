import { expect, type Page } from '@playwright/test';
import { panel, runFromPalette } from './screens';

export async function openPanel(page: Page, title: string) {
  await runFromPalette(page, title);
  await expect(panel(page, title)).toBeVisible();
  return panel(page, title);
}

/** A floating panel hides what is behind it, so a test closes one before going on. */
export async function closePanel(page: Page, title: string) {
  await page.locator('.dv-tab', { hasText: title }).getByTitle('Close').click();
}
