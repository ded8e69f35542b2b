import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cellsOf, panel, rowsOf, runFromPalette, ticketOf } from './support/screens';
import { expect, test } from './support/workstation';

const USDINR = 'USDINR23OCTFUT';
const order = (ref, client, side, price) => ({
  type: 'order.place',
  ref,
  member: 'DESK',
  client,
  contract: USDINR,
  side,
  lots: 1200,
  price,
});

test.use({
  session: {
    market: 'empty',
    paused: true,
    commands: [
      { type: 'price.setBase', contract: USDINR, price: '83.2500' },
      { type: 'client.add', member: 'DESK', client: '=1+1', pan: 'ZZZPZ0001Z' },
      order('a', '=1+1', 'buy', '83.2400'),
    ],
  },
});

const watched = async (page) => (await cellsOf(page, 'Market watch', ['contract'])).flat();

test('a dealer arranges the workstation, and finds it so after a restart', async ({ workstation }) => {
  let { page } = workstation;
  const popout = () => workstation.app.windows().find((each) => each.url().endsWith('popout.html'));
  const popoutBounds = (bounds?) =>
    workstation.app.evaluate(({ BrowserWindow }, to) => {
      const window = BrowserWindow.getAllWindows().find((each) =>
        each.webContents.getURL().endsWith('popout.html'),
      );
      if (to) window.setBounds(to);
      return window.getBounds();
    }, bounds);

  await test.step('the tour', async () => {
    await page.getByRole('button', { name: 'Take the tour' }).click();
    for (let step = 1; step <= 6; step++) {
      await expect(page.getByRole('dialog')).toContainText(`${step} of 6`);
      await page.keyboard.press('Enter');
    }
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  await test.step('a watch list of their own', async () => {
    await runFromPalette(page, 'new watch list');
    await page.getByRole('dialog').getByLabel('Name').fill('Mine');
    await page.keyboard.press('Enter');
    for (const contract of ['GOLD23OCTFUT', 'EURINR23NOVFUT', USDINR]) {
      await page.getByLabel('Add a contract').fill(contract);
      await page.keyboard.press('Enter');
      await expect(panel(page, 'Market depth').getByLabel('Contract')).toHaveValue(contract);
    }
    await page.keyboard.press('Alt+ArrowUp');
    await expect.poll(() => watched(page)).toEqual(['GOLD23OCTFUT', USDINR, 'EURINR23NOVFUT']);
    await rowsOf(page, 'Market watch').filter({ hasText: 'GOLD' }).click();
    await page.keyboard.press('Delete');
    await expect.poll(() => watched(page)).toEqual([USDINR, 'EURINR23NOVFUT']);
  });

  await test.step('a key, an alert and the light theme', async () => {
    await page.keyboard.press('Control+/');
    await page.getByRole('button', { name: /^Key for Buy…/ }).click();
    await page.keyboard.press('F8');
    await expect(page.getByRole('dialog')).toContainText('F8 no longer runs “Trade book”.');
    await page.keyboard.press('Escape');
    await runFromPalette(page, 'new price alert');
    await page.getByLabel('Level').fill('83.24');
    await expect(page.getByRole('button', { name: 'Set alert' })).toBeEnabled();
    await page.keyboard.press('Enter');
    await runFromPalette(page, 'dark and light');
  });

  const place = { x: 700, y: 120, width: 760, height: 320 };
  await test.step('the order book pops out, and stays live', async () => {
    await page.keyboard.press('F3');
    await runFromPalette(page, 'pop the panel out');
    await expect.poll(popout).toBeDefined();
    await workstation.request(order('b', 'OWN', 'buy', '83.2300'));
    await expect(rowsOf(popout(), 'Order book')).toHaveCount(2);
    await expect(popout().locator('html')).toHaveAttribute('data-theme', 'light');
    await popoutBounds(place);
    await expect.poll(() => readFileSync(join(workstation.home, 'settings.json'), 'utf8')).toContain('760');
  });

  page = await workstation.restart();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(page.getByRole('button', { name: 'Take the tour' })).toBeHidden();
  await expect.poll(() => watched(page)).toEqual([USDINR, 'EURINR23NOVFUT']);

  await test.step('the pop-out is where it was, takes keys, and comes back', async () => {
    await expect.poll(popout).toBeDefined();
    await expect.poll(() => popoutBounds()).toEqual(place);
    await rowsOf(popout(), 'Order book').filter({ hasText: '83.2300' }).click();
    await popout().keyboard.press('Delete');
    await expect(panel(popout(), 'Order book').getByRole('gridcell', { name: 'Cancelled' })).toBeVisible();
    await popout().keyboard.press('F8');
    await expect(ticketOf(page)).toContainText('Buy order');
    await page.keyboard.press('Escape');
    await popout()
      .getByRole('button', { name: 'Return to the main window' })
      .dispatchEvent('click')
      .catch(() => {});
    await expect(rowsOf(page, 'Order book')).toHaveCount(2);
  });

  await test.step('the alert goes off', async () => {
    await workstation.request(order('c', 'EXPORTER', 'sell', '83.2400'));
    await expect(panel(page, 'Message log')).toContainText(`Price alert on ${USDINR} at 83.2400`);
  });
});

test('rows are copied and exported, a fault stays in its panel, and the first release’s layout opens', async ({
  workstation,
}) => {
  let { page } = workstation;

  const statuses = async () => (await cellsOf(page, 'Order book', ['status'])).flat();

  await test.step('copy and export', async () => {
    const file = join(workstation.home, 'orders.csv');
    await workstation.app.evaluate(
      ({ session }, path) =>
        session.defaultSession.once('will-download', (_, item) => item.setSavePath(path)),
      file,
    );
    await rowsOf(page, 'Order book').click();
    await page.keyboard.press('Control+c');
    await expect
      .poll(() => workstation.app.evaluate(({ clipboard }) => clipboard.readText()))
      .toContain(`${USDINR}\tBuy\t1200\t83.2400\t0\tOpen\t'=1+1`);
    await rowsOf(page, 'Order book').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Export as CSV' }).click();
    await expect(() =>
      expect(readFileSync(file, 'utf8')).toContain(`10:00:00,${USDINR},Buy,1200,83.2400,0,Open,'=1+1,Limit`),
    ).toPass();
  });

  await test.step('the cursor stays on its order as new ones come in above it', async () => {
    await rowsOf(page, 'Order book').click();
    await workstation.request(order('b', 'OWN', 'buy', '83.2300'));
    await workstation.request(order('c', 'OWN', 'buy', '83.2200'));
    await expect(rowsOf(page, 'Order book')).toHaveCount(3);
    await page.keyboard.press('Delete');
    await page.keyboard.press('ArrowUp');
    await expect(rowsOf(page, 'Order book').filter({ hasText: '83.2300' })).toHaveAttribute(
      'aria-selected',
      'true',
    );
    await page.keyboard.press('Shift+F1');
    await expect.poll(statuses).toEqual(['Open', 'Cancelled', 'Cancelled']);
  });

  await test.step('a fault', async () => {
    // The depth's table is the only one with a foot.
    await page.evaluate(() => {
      document.createElement = (name, options) => {
        if (name === 'tfoot') throw new Error('A planted fault.');
        return Document.prototype.createElement.call(document, name, options);
      };
    });
    await rowsOf(page, 'Market watch').filter({ hasText: 'EURINR23OCT' }).click();
    await expect(panel(page, 'Market depth')).toContainText('Market depth met a fault');
    await page.keyboard.press('Shift+F3');
    await page.getByRole('button', { name: 'Cancel them' }).press('Enter');
    await expect.poll(statuses).toEqual(['Cancelled', 'Cancelled', 'Cancelled']);
    await page.evaluate(() => delete document.createElement);
    await page.getByRole('button', { name: 'Reload this screen' }).click();
    await expect(panel(page, 'Market depth').getByRole('table')).toBeVisible();
  });

  await test.step('stored screens', async () => {
    page = await workstation.restart(() => {
      const file = join(workstation.home, 'settings.json');
      const screens = JSON.parse(
        readFileSync(new URL('../fixtures/screens-0.1.0.json', import.meta.url), 'utf8'),
      );
      writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), screens }));
    });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
    await expect.poll(() => watched(page)).toEqual(['GOLD23OCTFUT', USDINR]);
    await expect(panel(page, 'Market watch').getByRole('columnheader', { name: 'Bid lots' })).toBeHidden();
    await expect(panel(page, 'Price alerts')).toContainText('Last at or above 84.5');
    await expect(panel(page, 'Contract information')).toBeVisible();
    await expect(panel(page, 'Message log')).toBeHidden();
    await runFromPalette(page, 'contract information');
    await expect(page.locator('[data-panel=contract]:focus-within')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(panel(page, 'Contract information')).toBeHidden();
    await page.keyboard.press('F12');
    await expect(ticketOf(page)).toContainText('Buy order');
  });
});
