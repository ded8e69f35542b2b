import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { cellsOf, panel, runFromPalette, ticketOf } from './support/screens';
import { launchBrowser, launchElectron, WINDOW_SIZE } from './support/shells';
import { expect, test } from './support/workstation';

const FUTURE = 'USDINR23OCTFUT';

test.use({
  session: {
    market: 'empty',
    paused: true,
    commands: [{ type: 'price.setBase', contract: FUTURE, price: '83.2500' }],
  },
});

async function logIn(page: Page, [, member, user, password]: string[]) {
  const form = page.getByRole('dialog', { name: 'Log in' });
  await form.getByLabel('Member').fill(member);
  await form.getByLabel('User').fill(user);
  await form.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
}

async function order(page: Page, key: 'F1' | 'F2', lots: string, price: string) {
  await panel(page, 'Market watch').getByText(FUTURE).click();
  await page.keyboard.press(key);
  await ticketOf(page).getByLabel('Lots', { exact: true }).fill(lots);
  await ticketOf(page).getByLabel('Price', { exact: true }).fill(price);
  await page.keyboard.press('Enter');
}

const positionsOf = (page: Page) => cellsOf(page, 'Net positions', ['contract', 'netLots']);

test('a trader in the app and one in a browser trade while the instructor watches', async ({
  workstation,
}) => {
  const instructor = workstation.page;
  const hostOn = async (port: string) => {
    await instructor.getByRole('dialog').getByLabel('Port').fill(port);
    await instructor.getByRole('button', { name: 'Start hosting' }).click();
    return instructor.getByText(/^http:\/\/127\.0\.0\.1:\d+\/$/).innerText();
  };

  await runFromPalette(instructor, 'Host a session');
  await expect(instructor.getByRole('button', { name: 'Start hosting' })).toBeVisible();
  const link = await hostOn('0');
  await instructor.getByRole('button', { name: 'Show the class' }).click();
  await instructor.getByRole('button', { name: 'Add desks…' }).click();
  await instructor.getByLabel('Names, one to a line').fill('In the app\nIn a browser');
  await instructor.getByRole('button', { name: 'Create 2 desks' }).click();
  const slips = instructor.locator('.issued-logins tbody tr');
  await expect(slips).toHaveCount(2);
  const logins = (await slips.allInnerTexts()).map((row) => row.split('\t'));
  await instructor.getByRole('button', { name: 'Done' }).click();

  const faults: string[] = [];
  const watch = (page: Page) => page.on('pageerror', ({ message }) => faults.push(message));
  const [app, browser] = await Promise.all([
    launchElectron(join(workstation.home, 'trader'), watch),
    launchBrowser(),
  ]);
  try {
    const buyer = app.page;
    await buyer.locator('[data-ready]').waitFor();
    await runFromPalette(buyer, 'Join a session');
    await buyer.getByLabel("The host's link").fill(link);
    await buyer.keyboard.press('Enter');
    await logIn(buyer, logins[0]);

    const seller = watch(await browser.newPage({ viewport: WINDOW_SIZE }));
    await seller.goto(link);
    await logIn(seller, [...logins[1].slice(0, 3), 'a wrong guess']);
    await expect(seller.getByRole('alert')).toHaveText('The member, user or password is wrong.');
    await logIn(seller, logins[1]);

    await order(buyer, 'F1', '5', '83.2500');
    await order(seller, 'F2', '3', '83.2510');
    await expect(panel(instructor, 'Class')).toContainText('83.2510 is not a multiple of the 0.0025 tick');
    await seller.keyboard.press('Alt+1');
    await seller.keyboard.press('Enter');
    await expect.poll(() => positionsOf(buyer)).toEqual([[FUTURE, '+3']]);
    await expect.poll(() => positionsOf(seller)).toEqual([[FUTURE, '-3']]);
    await expect
      .poll(async () =>
        (await cellsOf(instructor, 'Class', ['name', 'presence', 'trades', 'refusals'])).filter(([name]) =>
          name?.startsWith('In '),
        ),
      )
      .toEqual([
        ['In the app', '127.0.0.1', '1', '0'],
        ['In a browser', '127.0.0.1', '1', '1'],
      ]);

    await test.step('both say when they are cut off, and catch up with no new login', async () => {
      await instructor.getByRole('button', { name: 'Hosting…' }).click();
      await instructor.getByRole('button', { name: 'Stop hosting' }).click();
      for (const page of [buyer, seller])
        await expect(page.getByText('The connection to the exchange has dropped')).toBeVisible();
      const missed = {
        ref: 'missed',
        member: 'D02',
        client: 'OWN',
        contract: FUTURE,
        side: 'sell',
        lots: 2,
        price: '83.2500',
      } as const;
      expect(await workstation.request({ type: 'order.place', ...missed })).toMatchObject({ ok: true });
      await hostOn(new URL(link).port);
      await expect.poll(() => positionsOf(buyer)).toEqual([[FUTURE, '+5']]);
      await expect.poll(() => positionsOf(seller)).toEqual([[FUTURE, '-5']]);
    });

    await runFromPalette(buyer, 'Leave this host');
    await expect(buyer).toHaveTitle(/^session-1/);
    expect(faults).toEqual([]);
  } finally {
    await Promise.all([app.close(), browser.close()]);
  }
});
