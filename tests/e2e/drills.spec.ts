import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cellsOf, panel, runFromPalette, ticketOf } from './support/screens';
import { expect, test } from './support/workstation';

test.use({ session: { market: 'empty', paused: true } });

test('a trainee passes a drill, and the instructor has the result', async ({ workstation }) => {
  const { page, app, home } = workstation;
  const library = page.getByRole('dialog', { name: 'Drills' });
  const banner = page.getByRole('complementary', { name: 'Drill' });

  await test.step('a bad scenario file is refused by its line', async () => {
    await runFromPalette(page, 'Drills');
    const buffer = Buffer.from('title: Mine\ndate: 2023-10-03\ncolateral: 5\n');
    await library
      .getByLabel('Scenario file')
      .setInputFiles({ name: 'mine.yaml', mimeType: 'text/yaml', buffer });
    await expect(library.getByRole('alert')).toContainText('Line 3: There is no setting "colateral" here.');
  });

  await test.step('the drill starts with its briefing', async () => {
    await library.getByRole('radio', { name: 'Rolling with a spread' }).check();
    await library.getByRole('button', { name: 'Start' }).click();
    const briefing = page.getByRole('dialog', { name: 'Rolling with a spread' });
    await expect(briefing).toContainText('The shipment is late', { timeout: 30_000 });
    await expect(briefing.getByRole('button', { name: 'Start the clock' })).toBeFocused();
    await briefing.getByRole('button', { name: 'Look around first' }).click();
    await expect(panel(page, 'Drill goals')).toContainText('0 of 1,000 lots');
  });

  await test.step('a trade meets a goal at once', async () => {
    await page.keyboard.press('F1');
    await expect(ticketOf(page).getByLabel('Lots')).toBeFocused();
    for (const key of [...'1000', 'Tab', ...'0.1600']) await page.keyboard.press(key);
    await page.keyboard.press('Enter');
    await expect(banner).toContainText('1 of 4 goals met');
    await page.keyboard.press('Escape');
  });

  await test.step('the instructor sends a shock with its news', async () => {
    await runFromPalette(page, 'Price shock');
    const shock = page.getByRole('dialog', { name: 'Price shock' });
    await shock.getByLabel('Change, %').fill('-0.5');
    await shock.getByLabel('Headline').fill('The rupee <b>rallies</b>');
    await shock.getByRole('button', { name: 'Apply' }).click();
    await expect(banner).toContainText('10:00 The rupee <b>rallies</b>');
  });

  await test.step('the debrief has the verdict and the charts', async () => {
    await banner.getByRole('button', { name: 'Skip to the end' }).click();
    const debrief = page.getByRole('dialog', { name: 'Debrief: Rolling with a spread' });
    await expect(debrief).toContainText('Passed: 4 of 4 goals met', { timeout: 30_000 });
    await expect(debrief.locator('.chart-line')).toHaveCount(3);
    await debrief.getByRole('button', { name: 'Choose a drill…' }).click();
    await expect(library.getByRole('radio', { name: /Rolling with a spread Passed/ })).toBeAttached();
    await page.keyboard.press('Escape');
  });

  await test.step('the results export', async () => {
    await runFromPalette(page, 'Drill results');
    await expect
      .poll(() => cellsOf(page, 'Drill results', ['member', 'passed']))
      .toEqual([['DESK', 'Passed']]);
    const file = join(home, 'results.csv');
    await app?.evaluate(({ BrowserWindow }, path) => {
      BrowserWindow.getAllWindows()[0].webContents.session.once('will-download', (_event, item) =>
        item.setSavePath(path),
      );
    }, file);
    const saved = app ? undefined : page.waitForEvent('download').then((download) => download.saveAs(file));
    await page.getByRole('button', { name: 'Export results' }).click();
    await saved;
    await expect(() =>
      expect(readFileSync(file, 'utf8')).toContain('Rolling with a spread,DESK,Practice desk,Passed,4,4,'),
    ).toPass();
  });
});
