import { cellsOf, panel, runFromPalette, ticketOf } from './support/screens';
import { expect, test } from './support/workstation';

test.use({
  session: {
    date: '2023-10-26',
    time: '23:00:00',
    paused: true,
    commands: [
      { type: 'market.watch', contracts: ['GOLD23OCTFUT'] },
      { type: 'clock.advance', to: '2023-10-26T23:01:00' },
      { type: 'fixing.set', underlying: 'GOLD', date: '2023-10-31', price: '1900' },
    ],
  },
});

test('a jeweller takes a long gold position through to delivery', async ({ workstation }) => {
  const { page } = workstation;
  const delivery = panel(page, 'Gold delivery');
  const press = (name: string) =>
    delivery.getByRole('button', { name, exact: true }).click({ timeout: 60_000 });
  const expectNext = (text: string) =>
    expect(delivery.getByRole('status').first()).toContainText(text, { timeout: 60_000 });
  const form = (name: string) => page.getByRole('dialog', { name });
  await runFromPalette(page, 'Gold delivery');

  await test.step('buy', async () => {
    await press('Buy to take delivery…');
    await expect(ticketOf(page).getByLabel('Price')).toHaveValue(/^\d{4}\.\d\d$/);
    await page.keyboard.press('Enter');
    await expectNext('Hold the position');
    await expect(ticketOf(page)).toBeHidden();
  });

  await test.step('intend no more than the position', async () => {
    await press('Skip to intentions');
    await expectNext('Due: Submit an intention');
    await press('Take delivery…');
    await form('Take delivery').getByLabel('Kilograms').fill('2');
    await page.keyboard.press('Enter');
    await expect(form('Take delivery')).toContainText("above client JEWELLER's open position of 1 lot");
    await form('Take delivery').getByRole('button', { name: 'Use 1' }).click();
    await page.keyboard.press('Enter');
    await expectNext('Intention submitted');
  });

  let premium = '';
  await test.step('match with a simulated seller', async () => {
    await press('Skip to matching');
    await press('Bid…');
    await form('Bid for gold').getByLabel('Purity').selectOption('999.9');
    await expect(form('Bid for gold')).toContainText('The best offer is');
    premium = await form('Bid for gold').getByLabel('Premium').inputValue();
    await form('Bid for gold').getByRole('button', { name: 'Bid' }).click();
    await expectNext('Due: Pay in funds for 1 kg (by 1 Nov 15:00)');
  });

  await test.step('pay in, and receive the gold', async () => {
    await press('Skip to the end of matching');
    await press('Skip to pay-in day');
    await press('Pay in…');
    await form('Pay in funds').getByRole('button', { name: 'Pay in' }).click();
    await expectNext('All paid in');
    await press('Skip to the pay-out');
    await expectNext('Delivery is complete');
    const cents = Math.round(((190_000 + Math.round(Number(premium) * 100)) * 32_148) / 1000);
    const value = (cents / 100).toLocaleString('en-US', { minimumFractionDigits: 2 });
    await expect
      .poll(() => cellsOf(page, 'Gold delivery', ['value', 'outcome']))
      .toEqual([[`${value} USD`, '1 kg received']]);
  });

  await runFromPalette(page, 'Gold collateral');
  await expect(page.getByRole('table', { name: 'Free receipts' }).getByRole('row').last()).toHaveText(
    /JEWELLER999\.9 LBMA, GIFT IFSC1For import only/,
  );
});
