import { panel, runFromPalette, ticketOf } from './support/screens';
import { expect, test } from './support/workstation';

const OCT = 'USDINR23OCTFUT';
const rest = (ref, side, lots, price) => ({
  type: 'order.place',
  ref,
  member: 'BANK',
  client: 'B',
  contract: OCT,
  side,
  lots,
  price,
});

test.use({
  session: {
    market: 'empty',
    time: '16:40:00',
    paused: true,
    desk: { INR: '180000' },
    commands: [
      { type: 'member.add', member: 'BANK', collateral: { INR: '100000000' } },
      { type: 'client.add', member: 'BANK', client: 'B', pan: 'AAACB0009B' },
      { type: 'price.setBase', contract: OCT, price: '83.2500' },
      rest('offer', 'sell', 100, '83.2500'),
      rest('bid', 'buy', 60, '83.2400'),
      rest('lower bid', 'buy', 40, '83.2300'),
    ],
  },
});

test('a dealer trades into risk reduction mode, squares up, ends the day and reads the statement', async ({
  workstation,
}) => {
  const { page } = workstation;
  const log = panel(page, 'Message log');
  const ticket = ticketOf(page);
  async function buy(lots) {
    await panel(page, 'Market watch').getByRole('gridcell', { name: OCT }).click();
    await page.keyboard.press('F1');
    await ticket.getByLabel('Lots').fill(lots);
    await ticket.getByLabel('Price', { exact: true }).fill('83.2500');
    await page.keyboard.press('Enter');
  }

  // 2% of 100 × Rs 83,250 is Rs 1,66,500, or 92.5% of the collateral.
  await buy('100');
  await expect(log).toContainText(/risk reduction mode/i);
  await expect(log).toContainText('92.50%');
  await buy('1');
  await expect(ticket).toContainText('RISK_REDUCTION_MODE');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Square off all' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Square off' }).click();
  await expect(page.getByText('Squared off 1 position.').first()).toBeVisible();
  const margin = await workstation.request({ type: 'query.margin', member: 'DESK', currency: 'INR' });
  expect(margin.result).toMatchObject({ riskReduction: false, total: '1400.00' });

  await runFromPalette(page, 'Next day');
  await expect(log).toContainText('Pay-in for the settlement of 3 Oct 2023');

  // A loss of 60 × Rs 10 + 40 × Rs 20, and Rs 25 a crore on Rs 1,66,48,600.
  await runFromPalette(page, 'Daily statement');
  const statement = page.getByRole('article');
  await expect(statement.getByRole('heading')).toHaveText('Statement for 3 Oct 2023');
  const summary = statement.getByRole('table', { name: 'Summary' }).getByRole('cell');
  await expect(summary).toHaveText(['BSE, in rupees', '-1,400.00', '-41.62', '-1,441.62']);
  await expect(statement.getByRole('table', { name: 'Trades' }).getByRole('row')).toHaveCount(4);

  await page.evaluate(() => (window.print = () => {}));
  await page.getByRole('button', { name: 'Print…' }).click();
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.print-sheet')).toContainText('-1,441.62', { useInnerText: true });
  await expect(page.locator('#root')).toBeHidden();
  await page.emulateMedia({ media: 'screen' });

  await runFromPalette(page, 'Settlement');
  const settlement = panel(page, 'Settlement');
  await settlement.getByRole('tab', { name: 'Prices' }).click();
  await settlement.getByRole('gridcell', { name: OCT }).click();
  await expect(settlement.getByRole('status', { name: 'Working' })).toContainText(
    '3 trades from 16:30 to the close, for 200 lots, averaged 83.2430.',
  );

  await runFromPalette(page, 'Fixings');
  await page.getByRole('button', { name: 'Set as the operator' }).click();
  await expect(page.getByRole('button', { name: 'Set figure…' })).toBeVisible();
  await panel(page, 'Fixings').getByLabel('Date').fill('2023-10-03');
  await panel(page, 'Fixings').getByRole('gridcell', { name: 'EURINR' }).dblclick();
  await page.getByRole('dialog').getByLabel('Reference rate').fill('87.1234');
  await page.keyboard.press('Enter');
  await expect(panel(page, 'Fixings')).toContainText('87.1234');
});
