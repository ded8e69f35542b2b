import { fixtureVersions, restoreFixture } from '../support/fixtures';
import { panel } from './support/screens';
import { expect, test } from './support/workstation';

test.use({ session: { market: 'empty' } });

for (const version of fixtureVersions()) {
  test(`the layout and settings of version ${version} come back`, async ({ workstation }) => {
    const page = await workstation.restart(() => restoreFixture(version, workstation.home));
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
    await expect(panel(page, 'Margin')).toBeVisible();
    await expect(panel(page, 'Net positions')).toContainText('USDINR23OCTFUT');
  });
}
