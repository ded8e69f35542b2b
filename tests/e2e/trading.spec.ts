import { cellsOf, panel, rowsOf, runFromPalette, ticketOf } from './support/screens';
import { expect, test } from './support/workstation';

const USDINR = 'USDINR23OCTFUT';

test('a dealer trades by keyboard, and finds it all again after a restart @browser', async ({
  workstation,
}) => {
  let { page } = workstation;
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const orders = () => cellsOf(page, 'Order book', ['side', 'lots', 'price', 'status']);
  const positions = () => cellsOf(page, 'Net positions', ['contract', 'client', 'netLots', 'averagePrice']);
  const quote = () =>
    cellsOf(page, 'Market watch', ['contract', 'bid', 'ask', 'volume']).then((rows) => rows[0]);

  await test.step('prices move', async () => {
    await expect
      .poll(quote)
      .toEqual([USDINR, expect.stringMatching(/^8\d\.\d{4}$/), expect.any(String), expect.any(String)]);
    const first = await quote();
    await page.getByLabel('Clock speed').selectOption('60');
    await expect.poll(quote).not.toEqual(first);
    await page.getByRole('button', { name: 'Pause the clock' }).click();
    await expect(page.getByText('Paused')).toBeVisible();
  });

  const { result: depth } = await workstation.request({ type: 'query.depth', contract: USDINR });
  const ask = depth.asks[0].price;
  await expect.poll(async () => (await quote())[2]).toBe(ask);

  await test.step('F1 buys at the ask, once however often Enter is pressed', async () => {
    await press('F4', 'F1');
    await expect(ticketOf(page).getByLabel('Lots')).toBeFocused();
    await expect(ticketOf(page).getByLabel('Price')).toHaveValue(ask);
    await expect(ticketOf(page)).toContainText(/Adds margin Rs [\d,]+\.\d\d/);
    await press('Enter', 'Enter');
    await expect.poll(orders).toEqual([['Buy', '1', ask, 'Filled']]);
    await expect.poll(positions).toEqual([[USDINR, 'OWN', '+1', ask]]);
    await press('F8');
    await expect
      .poll(() => cellsOf(page, 'Trade book', ['contract', 'side', 'lots', 'price']))
      .toEqual([[USDINR, 'Buy', '1', ask]]);
  });

  await test.step('an off-tick price is refused, and the nearest is offered', async () => {
    await press('F3', 'F1');
    await press('1', '0', 'Tab', ...'82.5010');
    const message = '82.5010 is not a multiple of the 0.0025 tick. Nearest: 82.5000 or 82.5025.';
    await expect(ticketOf(page).getByRole('alert')).toContainText(message);
    await press('Enter');
    await expect(panel(page, 'Message log')).toContainText(`Refused: ${message}`);
    await press('Alt+1', 'Enter');
    await expect.poll(async () => (await orders())[0]).toEqual(['Buy', '10', '82.5000', 'Open']);
  });

  await test.step('a resting order is modified and cancelled', async () => {
    await rowsOf(page, 'Order book').filter({ hasText: 'Open' }).click();
    await press('Shift+F2');
    await page.keyboard.type('8');
    await expect(ticketOf(page)).toContainText('Keeps its place in the queue');
    await expect(ticketOf(page)).toContainText('USDINR 27 Oct 2023');
    await press('Tab', 'ArrowUp');
    await expect(ticketOf(page)).toContainText('Goes to the back of the queue');
    await press('Enter');
    await expect.poll(async () => (await orders())[0]).toEqual(['Buy', '8', '82.5025', 'Open']);
    await press('Shift+F1');
    await expect.poll(async () => (await orders())[0]).toEqual(['Buy', '8', '82.5025', 'Cancelled']);
    await press('F2');
    await press('3', 'Tab', ...'84.5', 'Enter');
  });

  const book = [
    ['Sell', '3', '84.5000', 'Open'],
    ['Buy', '8', '82.5025', 'Cancelled'],
    ['Buy', '1', ask, 'Filled'],
  ];
  await expect.poll(orders).toEqual(book);

  await test.step('a restart changes nothing', async () => {
    const state = await workstation.request({ type: 'query.depth', contract: USDINR, levels: 1000 });
    page = await workstation.restart();
    await press('F3');
    await expect.poll(orders).toEqual(book);
    await expect.poll(positions).toEqual([[USDINR, 'OWN', '+1', ask]]);
    await expect(page.getByText('Paused')).toBeVisible();
    expect(
      (await workstation.request({ type: 'query.depth', contract: USDINR, levels: 1000 })).result,
    ).toEqual(state.result);
  });
});

test.describe('with a counterparty and no crowd', () => {
  const GOLD = 'GOLD23OCTFUT';
  const resting = (contract, side, price) => ({
    type: 'order.place',
    ref: `${contract} ${side}`,
    member: 'M2',
    client: 'B',
    contract,
    side,
    lots: 4,
    price,
  });
  test.use({
    session: {
      market: 'empty',
      paused: true,
      checks: { reversalTrade: false },
      commands: [
        { type: 'member.add', member: 'M2', collateral: { INR: '10000000', USD: '1000000' } },
        { type: 'client.add', member: 'M2', client: 'B', pan: 'BBBPB0002B' },
        { type: 'price.setBase', contract: USDINR, price: '83.2500' },
        { type: 'price.setBase', contract: GOLD, price: '1850.00' },
        resting(USDINR, 'sell', '83.2600'),
        resting(USDINR, 'buy', '83.2400'),
        resting(GOLD, 'sell', '1851.00'),
        resting(GOLD, 'buy', '1849.00'),
      ],
    },
  });

  test('rupees and dollars stay apart, through a square-off and into the next day', async ({
    workstation: { page },
  }) => {
    const run = (text: string) => runFromPalette(page, text);
    const buy = async (words: string, price: string) => {
      await run(words);
      await expect(ticketOf(page).getByLabel('Price')).toHaveValue(price);
      await page.keyboard.press('Enter');
      await expect(ticketOf(page)).toBeHidden();
    };
    await buy(`buy 3 ${USDINR}`, '83.2600');
    await buy(`buy 2 ${GOLD}`, '1851.00');

    // A book's row lends its client to a ticket opened on it, and to no other.
    await page.getByLabel('Client for new orders').selectOption('FUND');
    for (const [key, book, client] of [
      ['F8', 'Trade book', 'OWN'],
      ['F4', 'Market watch', 'FUND'],
    ]) {
      await page.keyboard.press(key);
      await expect(panel(page, book).locator('.ag-cell:focus')).toBeVisible();
      await page.keyboard.press('F2');
      await expect(ticketOf(page).getByLabel('Client')).toHaveValue(client);
      await page.keyboard.press('Escape');
    }

    await page.getByRole('button', { name: 'Square off all' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Square off' }).click();
    // 3 lots × 1,000 × 0.02, and 2 lots × 31.99 × 2.
    await expect
      .poll(() => cellsOf(page, 'Net positions', ['contract', 'netLots', 'realised']))
      .toEqual([
        [USDINR, '0', '-60.00'],
        [GOLD, '0', '-127.96 USD'],
      ]);
    await expect(page.getByRole('group', { name: 'INR account' })).toContainText('-60.00');
    await expect(page.getByRole('group', { name: 'USD account' })).toContainText('-127.96');

    await run('next day');
    await expect(page.getByRole('contentinfo')).toContainText('Wed 4 Oct 2023');
    await expect(panel(page, 'Trade book')).toContainText('No trades today');

    await run('run to expiry');
    await page.getByRole('dialog').getByRole('combobox').fill('USDINR23O06FUT');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toContainText('6 Oct 2023 at 12:30');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('contentinfo')).toContainText('Mon 9 Oct 2023');

    await run('new session');
    await page.getByLabel('Date').fill('2024-02-05');
    await page.getByLabel('Collateral at BSE').fill('lots');
    await page.getByLabel('Market', { exact: false }).last().selectOption('empty');
    await page.getByRole('button', { name: 'Start' }).click();
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('amount');
    await page.getByLabel('Collateral at BSE').fill('2,50,000');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('contentinfo')).toContainText('Mon 5 Feb 2024');
    await expect(panel(page, 'Market watch')).toContainText('USDINR24FEBFUT');
  });
});
