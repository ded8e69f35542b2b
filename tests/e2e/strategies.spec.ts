import { expect, test } from './support/workstation';
import { closePanel, openPanel } from './support/floating';

const OCT = 'USDINR23OCTFUT';

/** The desk's trades that are new since the last call, as `buy 3 USDINR23OCTFUT`. */
function tradeWatcher(workstation) {
  let seen = 0;
  return async (expected) => {
    const lotsByLeg = async () => {
      const { result } = await workstation.request({ type: 'query.trades', member: 'DESK' });
      const sums = new Map();
      for (const { side, contract, lots } of result.slice(seen))
        sums.set(`${side} ${contract}`, (sums.get(`${side} ${contract}`) ?? 0) + lots);
      return { count: result.length, legs: Object.fromEntries(sums) };
    };
    await expect.poll(async () => (await lotsByLeg()).legs).toEqual(expected);
    seen = (await lotsByLeg()).count;
  };
}

test.describe('in the simulated market', () => {
  test.use({ session: { paused: true } });

  test('every kind of product trades from its own screen', async ({ workstation }) => {
    const { page } = workstation;
    const expectTraded = tradeWatcher(workstation);
    const chainOf = { type: 'query.optionChain', underlying: 'USDINR', expiry: '2023-10-27' };
    const strike = Number((await workstation.request(chainOf)).result.atTheMoney);

    await test.step('a calendar spread, by a click in the matrix', async () => {
      const panel = await openPanel(page, 'Spread matrix');
      const ask = panel.locator('[data-contract=USDINR23OCT23DECFUT] > div').first();
      await expect(ask).toHaveText(/\d/);
      await ask.click();
      await page.keyboard.type('3');
      await expect(panel.getByRole('table', { name: 'Legs' })).toContainText(
        /Sell 3USDINR23OCTFUT.*Buy 3USDINR23DECFUT/,
      );
      await expect(panel.getByText('Adds margin')).toBeVisible();
      await page.keyboard.press('Enter');
      await expectTraded({ [`sell ${OCT}`]: 3, 'buy USDINR23DECFUT': 3 });
      await expect(panel.getByRole('grid')).toBeFocused();
      await closePanel(page, 'Spread matrix');
    });

    await test.step('a straddle, by key from its row in the chain', async () => {
      const panel = await openPanel(page, 'Option chain');
      await expect(panel.locator('.ag-row-selected [col-id="straddle.ask"]')).toHaveText(/\d/);
      await expect(panel.locator('.ag-row-selected :focus')).toBeVisible();
      await page.keyboard.press('t');
      await expect(page.getByRole('dialog', { name: 'Buy order' })).toContainText('Adds margin');
      await page.keyboard.type('2');
      await page.keyboard.press('Enter');
      await expectTraded({ [`buy USDINR23OCT${strike}CE`]: 2, [`buy USDINR23OCT${strike}PE`]: 2 });
      await closePanel(page, 'Option chain');
    });

    await test.step('a condor, whose fifth leg is refused', async () => {
      const panel = await openPanel(page, 'Multi-leg ticket');
      await panel.getByLabel('Template').selectOption('Condor');
      await panel.getByLabel('Strike').selectOption('83.2500');
      await panel.getByLabel('Width').selectOption('0.2500');
      await panel.getByRole('button', { name: 'Add a leg' }).click();
      await expect(page.getByText('A multi-leg order has at most 4 legs')).toBeVisible();
      await panel.getByLabel('Lots', { exact: true }).fill('4');
      await expect(panel).toContainText('4 of 4 × 1:1:1:1');
      await expect(panel).toContainText(/Breaks even at82\.\d{4} and 83\.\d{4}/);
      await page.keyboard.press('Enter');
      await expectTraded({
        'buy USDINR23OCT82.75CE': 4,
        'sell USDINR23OCT83CE': 4,
        'sell USDINR23OCT83.5CE': 4,
        'buy USDINR23OCT83.75CE': 4,
      });
      await closePanel(page, 'Multi-leg ticket');
    });

    for (const [contract, fact] of [
      ['726GS202923OCTFUT', 'Modified duration'],
      ['ONMIBOR23OCTFUT', '102.75 a lot'],
    ]) {
      await test.step(`${contract}, from its contract information`, async () => {
        const panel = await openPanel(page, 'Contract information');
        await panel.getByRole('combobox', { name: 'Contract' }).fill(contract);
        await page.keyboard.press('Enter');
        await expect(panel).toContainText(fact);
        await panel.getByRole('button', { name: 'Sell…' }).click();
        await expect(page.getByRole('dialog', { name: 'Sell order' })).toContainText('Adds margin');
        await page.keyboard.press('Enter');
        await expectTraded({ [`sell ${contract}`]: 1 });
      });
    }

    await test.step('the chart and the tape show the last of them', async () => {
      await closePanel(page, 'Contract information');
      await expect(await openPanel(page, 'Chart')).toContainText(/Sell 1 at \d\.\d{4}/);
      const tape = await openPanel(page, 'Time and sales');
      await expect(tape.locator('[row-index="0"] [col-id=aggressor]')).toHaveText('Sell');
    });
  });
});

test.describe('in an empty market', () => {
  const other = { member: 'M2', client: 'B', contract: OCT };
  test.use({
    session: {
      market: 'empty',
      paused: true,
      commands: [
        { type: 'member.add', member: 'M2', collateral: { INR: '10000000' } },
        { type: 'client.add', member: 'M2', client: 'B', pan: 'AAAPB0002B' },
        { type: 'price.setBase', contract: OCT, price: '83.2500' },
        { type: 'order.place', ref: 'bid', ...other, side: 'buy', lots: 7, price: '83.2450' },
        { type: 'order.place', ref: 'ask', ...other, side: 'sell', lots: 9, price: '83.2550' },
      ],
    },
  });

  test('orders go in from the ladder and the basket', async ({ workstation }) => {
    const { page } = workstation;
    const resting = async () => {
      const { result } = await workstation.request({ type: 'query.orders', member: 'DESK' });
      return result
        .filter(({ status }) => status === 'resting')
        .map(({ side, lots, price }) => `${side} ${lots} at ${price}`);
    };

    await test.step('the ladder places, moves and cancels, by pointer and by key', async () => {
      const panel = await openPanel(page, 'Price ladder');
      await panel.getByRole('combobox', { name: 'Contract' }).fill(OCT);
      await page.keyboard.press('Enter');
      const row = (price) => panel.locator(`[data-price="${price}"]`);
      await expect(row('83.2550')).toContainText('9');
      await panel.getByLabel('Lots').fill('5');
      await row('83.2450').locator('[data-side=buy]').dblclick();
      await expect(row('83.2450')).toContainText('7 ahead');
      expect(await resting()).toEqual(['buy 5 at 83.2450']);

      await row('83.2450').locator('b').dragTo(row('83.2475').locator('.ladder-own.buy'));
      await expect(row('83.2475')).toContainText('first');
      for (const key of ['m', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
      await expect(row('83.2425')).toContainText('first');
      expect(await resting()).toEqual(['buy 5 at 83.2425']);
      await page.keyboard.press('Delete');
      await expect.poll(resting).toEqual([]);
      await closePanel(page, 'Price ladder');
    });

    await test.step('the basket sends nothing until every row passes', async () => {
      const panel = await openPanel(page, 'Basket');
      await panel.getByLabel('Price').fill('83.2000');
      await page.keyboard.press('Enter');
      await panel.locator('.grid').evaluate((grid, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        grid.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }, `IMPORTER\t${OCT}\tB\t2\t83.21\nEXPORTER\t${OCT}\tSell\t3\t83.3010\n`);
      await expect(panel.getByRole('status')).toContainText('Order 3.');
      const send = panel.getByRole('button', { name: 'Send 3 orders' });
      await expect(send).toBeDisabled();

      await panel.locator('.basket-fault').click();
      await page.keyboard.press('Enter');
      await panel.locator('.ag-cell-inline-editing input').fill('83.3025');
      await page.keyboard.press('Enter');
      await expect(send).toBeEnabled();
      expect(await resting()).toEqual([]);
      await page.keyboard.press('Control+Enter');
      await expect(panel).toContainText('Sent 3 orders.');
      expect(await resting()).toEqual(['buy 1 at 83.2000', 'buy 2 at 83.2100', 'sell 3 at 83.3025']);
    });
  });
});
