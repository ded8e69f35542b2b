// Each of these runs inside the page, so none may use anything from outside itself.

/** The gaps between animation frames. */
export async function frameTimes(seconds: number): Promise<number[]> {
  const stamps = [await new Promise(requestAnimationFrame)];
  while (stamps.at(-1) - stamps[0] < seconds * 1000) stamps.push(await new Promise(requestAnimationFrame));
  return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
}

/** The same while a grid scrolls by three rows a frame, which is a brisk turn of the wheel. */
export async function scrollFrameTimes(panel: Element, seconds: number): Promise<number[]> {
  const viewport = [...panel.querySelectorAll('*')].find(
    (each) =>
      each.querySelector('.ag-row') &&
      each.scrollHeight > 10 * each.clientHeight &&
      getComputedStyle(each).overflowY !== 'visible',
  );
  const stamps = [await new Promise(requestAnimationFrame)];
  while (stamps.at(-1) - stamps[0] < seconds * 1000) {
    viewport.scrollTop += 66;
    stamps.push(await new Promise(requestAnimationFrame));
  }
  if (viewport.scrollTop === 0) throw new Error('The grid did not scroll.');
  viewport.scrollTop = 0;
  while (!panel.querySelector('[row-index="0"]')) await new Promise(requestAnimationFrame);
  return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
}

/** From the next key press, as the system stamped it, to the frame that draws a new top row in the order book. */
export function nextOrderLatency(): { latency: Promise<number> } {
  const top = () =>
    document.querySelector('[data-panel=orders] [row-index="0"] [col-id=orderId]')?.textContent;
  const before = top();
  async function measure() {
    const pressed = await new Promise<Event>((resolve) =>
      addEventListener('keydown', resolve, { once: true, capture: true }),
    );
    do {
      await new Promise(requestAnimationFrame);
      if (performance.now() - pressed.timeStamp > 20_000)
        throw new Error(`The order never showed. ${document.querySelector('.ticket')?.textContent}`);
    } while (!top() || top() === before);
    return performance.now() - pressed.timeStamp;
  }
  return { latency: measure() };
}

/** From the next click or typing to the frame that draws another top row. */
export function timeUntilTopRowChanges(panel: Element): { elapsed: Promise<number> } {
  const top = () => panel.querySelector('[row-index="0"] [col-id=tradeId]')?.textContent;
  const before = top();
  async function measure() {
    const acted = await new Promise<Event>((resolve) => {
      for (const type of ['click', 'input'])
        panel.addEventListener(type, resolve, { once: true, capture: true });
    });
    do await new Promise(requestAnimationFrame);
    while (!top() || top() === before);
    return performance.now() - acted.timeStamp;
  }
  return { elapsed: measure() };
}
