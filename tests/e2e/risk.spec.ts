import { expect, test } from './support/workstation';
import { closePanel, openPanel } from './support/floating';

const trade = (contract, side, lots, price) => [
  { type: 'price.setBase', contract, price },
  ...[
    { member: 'M2', client: 'B', side: side === 'buy' ? 'sell' : 'buy' },
    { member: 'DESK', client: 'IMPORTER', side },
  ].map((party) => ({ type: 'order.place', ref: contract, contract, lots, price, ...party })),
];

// The worked example of docs/risk.md, against collateral of Rs 1,00,000.
test.use({
  session: {
    market: 'empty',
    paused: true,
    desk: { INR: '100000' },
    commands: [
      { type: 'member.add', member: 'M2', collateral: { INR: '10000000' } },
      { type: 'client.add', member: 'M2', client: 'B', pan: 'AAAPB0002B' },
      { type: 'volatility.set', underlying: 'USDINR', daily: '0.001' },
      ...trade('USDINR23OCTFUT', 'buy', 10, '83.2500'),
      ...trade('USDINR23NOVFUT', 'sell', 4, '83.4000'),
    ],
  },
});

test('the risk screens explain a position, and cash moves in and out', async ({ workstation: { page } }) => {
  const margin = await openPanel(page, 'Margin');
  await expect(margin).toContainText('Utilisation18.25%MarginRs 18,250.00');
  const working = margin.getByRole('group', { name: 'Working' });
  await expect(working).toContainText('Oct 2023 against Nov 2023: 4 × Rs 400Rs 1,600.00');
  await expect(working.locator('.scenarios td')).toHaveCount(16);
  await expect(working.locator('[data-worst]')).toContainText('4,989.00');

  await margin.getByRole('button', { name: 'Withdraw…' }).click();
  const withdrawal = page.getByRole('dialog', { name: 'Withdraw cash' });
  await withdrawal.getByLabel('Amount').fill('90,000');
  await page.keyboard.press('Enter');
  await expect(withdrawal.getByRole('alert')).toContainText('against margin of Rs 18,250.00');
  await withdrawal.getByLabel('Amount').fill('80,000');
  await expect(withdrawal).toContainText('Utilisation afterwards91.25%');
  await page.keyboard.press('Enter');
  await expect(margin).toContainText('Risk reduction mode.');

  await margin.getByRole('button', { name: 'Deposit…' }).click();
  await page.getByRole('dialog', { name: 'Deposit cash' }).getByLabel('Amount').fill('5000');
  await page.keyboard.press('Enter');
  await expect(margin).toContainText('Utilisation73.00%');
  await expect(margin).not.toContainText('Risk reduction mode.');
  await closePanel(page, 'Margin');

  // 14 gross lots of a client's USD 20 million.
  const limits = await openPanel(page, 'Position limits');
  await expect(limits.getByRole('row', { name: /IMPORTER/ })).toContainText('141420,0000.07%');
  await closePanel(page, 'Position limits');

  const greeks = await openPanel(page, 'Greeks and what-if');
  const underlying = greeks.locator('[row-id=USDINR]');
  await expect(underlying.locator('[col-id=deltaLots]')).toHaveText('+6.0');
  await greeks.getByLabel('Price, %').fill('-2');
  // Six lots of about Rs 83,000 lose about Rs 10,000.
  await expect(underlying.locator('[col-id=profit]')).toHaveText(/^-(9,9|10,0)\d\d\.\d\d$/);
});
