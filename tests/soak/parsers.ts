import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readImport } from '#main/files/imports/readImport';
import { parseJson } from '#main/gateway/messages';
import { readScenario, sessionFor } from '#main/market/drills/scenario';
import { Simulation } from '#main/market/simulation';
import { parseRequest } from '#shared/protocol/parse';
import { Refusal } from '#shared/protocol/refusal';
import { REQUESTS } from '#shared/protocol/requests';
import { readDeskList } from '#shared/tables/deskList';
import { IMPORTS } from '#shared/tables/importKinds';
import { readPastedOrders } from '#shared/tables/orders';
import { toCsv } from '#shared/tables/write';
import { Money } from '#shared/units/money';
import { formatPrice, parsePrice } from '#shared/units/price';
import { Random } from '#shared/units/random';
import { MINUTE_MS } from '#shared/units/time';
import { workbook } from '../files/support/workbook';
import { openDesk } from '../support/exchange';
import { mutateBytes, mutateText, mutateValue, pick } from './mutations';
import { randomRequest } from './requests';
import { Scene } from './scene';

/** Far beyond any honest reading, so that it catches runaway work and never a slow machine. */
const HANG_CPU_MS = 20_000;
const DRILLS = 'assets/drills';

function check(reply) {
  if (!reply.ok) throw new Refusal(reply.reason, reply.message);
}

function importFile(random, { exchange }) {
  const [kind, { template }] = pick(random, Object.entries(IMPORTS));
  const rows = template({ today: exchange.clock.today, client: 'A' });
  const bytes = pick(random, [
    () => mutateText(random, toCsv(rows)),
    () =>
      toCsv(
        mutateValue(random, rows)?.map?.((row) => [row].flat().filter((cell) => typeof cell !== 'object')) ??
          [],
      ),
    () => mutateBytes(random, Buffer.from(`\ufeff${toCsv(rows)}`, pick(random, ['utf8', 'utf16le']))),
    () =>
      mutateText(
        random,
        JSON.stringify(
          rows.slice(1).map((row) => Object.fromEntries(row.map((cell, i) => [rows[0][i], cell]))),
        ),
      ),
    () => mutateBytes(random, workbook([{ name: 'A', rows }])),
    () => {
      const parts = unzipSync(workbook([{ name: 'A', rows }]));
      const name = pick(random, Object.keys(parts));
      return zipSync({ ...parts, [name]: strToU8(mutateText(random, strFromU8(parts[name]))) });
    },
  ])();
  const content = Buffer.from(bytes).toString('base64');
  return { type: 'file.import', kind: random.chance(0.7) ? kind : undefined, member: 'MA', content };
}

/** For each parser: an input near to a good one, and a reading that may return or throw a refusal. */
export const PARSERS = {
  commands: {
    make(random, { exchange }) {
      const definition = pick(random, REQUESTS);
      const request = randomRequest(
        definition,
        Object.assign(new Scene(exchange, random, definition.type), { latestIds: {} }),
      );
      return random.chance(0.5)
        ? mutateText(random, JSON.stringify(request))
        : String(JSON.stringify(mutateValue(random, request)));
    },
    read: (line) => parseRequest(parseJson(line)),
  },

  prices: {
    make: (random) => mutateText(random, pick(random, ['83.2500', '0.0025', '-0.125', '83.0075', '1900'])),
    read(price, desk) {
      const { scale } = desk.exchange.underlyings.require('USDINR');
      const ticks = parsePrice(price, scale);
      if (/^-?\d{1,10}(\.\d{1,20})?$/.test(price)) {
        assert.equal(
          Number.isInteger(ticks),
          new Money(price).mod('0.0025').isZero(),
          'On tick or not is misjudged',
        );
        assert.ok(
          !Number.isInteger(ticks) || new Money(price).eq(formatPrice(ticks, scale)),
          'A price changed on the way',
        );
      }
      const order = {
        member: 'MA',
        client: 'A',
        contract: 'USDINR23OCT23NOVFUT',
        side: 'buy',
        lots: 1,
        price,
      };
      check(desk.send({ type: 'query.orderCheck', ...order }));
    },
  },

  symbols: {
    make(random) {
      const symbol = pick(random, [
        'USDINR23OCTFUT',
        'USDINR23O0683.25PE',
        'GOLD23OCT23NOVFUT',
        '726GS202923OCT100CE',
      ]);
      const at = random.integer(0, symbol.length);
      const slip =
        symbol.slice(0, at) + pick(random, [...'0139ONDX. ']) + symbol.slice(at + random.integer(0, 1));
      return random.chance(0.7) ? slip : mutateText(random, symbol);
    },
    read(contract, desk) {
      desk.send({ type: 'query.search', text: contract });
      const reply = desk.send({ type: 'query.contract', contract });
      check(reply);
      assert.equal(reply.result.contract, contract);
    },
  },

  scenarios: {
    make: (random) =>
      mutateText(random, readFileSync(`${DRILLS}/${pick(random, readdirSync(DRILLS))}`, 'utf8')),
    read(text, _desk, isThorough) {
      const { scenario } = readScenario(text);
      if (!isThorough) return;
      const simulation = Simulation.start(parseRequest(sessionFor(scenario)));
      check(simulation.execute({ type: 'drill.begin', text }));
      simulation.advance(simulation.now + 20 * MINUTE_MS);
      check(simulation.execute({ type: 'query.drill', member: 'DESK' }));
    },
  },

  imports: {
    make: importFile,
    async read(request, desk, isThorough) {
      const reading = await readImport(desk, request);
      if (!reading.request || !isThorough) return;
      const reply = openDesk().send(reading.request);
      assert.ok(reply.ok, `A file passed its checks, and was then refused: ${reply.message}`);
    },
  },

  pastedOrders: {
    make: (random) =>
      mutateText(random, 'Client\tContract\tSide\tLots\tPrice\nA\tUSDINR23OCTFUT\tBuy\t1,000\t83.25\n'),
    read: readPastedOrders,
  },

  deskLists: {
    make: (random) =>
      mutateText(random, 'Desk,Name,INR,USD\nD1,First desk,"50,00,000",1000\nD2,Second desk,,\n'),
    read: readDeskList,
  },
};

function checkRefusal({ message }) {
  assert.ok(
    message.length > 0 && message.length < 2000,
    `A refusal of ${message.length} characters: ${message.slice(0, 120)}`,
  );
  assert.ok(
    !/\[object |Cannot read prop|is not a function/.test(message),
    `A fault shows through: ${message}`,
  );
}

/** Feeds one parser, and returns how many inputs it read and refused, and the first of each kind of fault. */
export async function fuzz(name, { seed, inputs, thoroughShare }) {
  const { make, read } = PARSERS[name];
  const random = Random.stream(seed, `fuzz/${name}`);
  const desk = openDesk();
  const outcome = { read: 0, refused: 0 };
  const findings = new Map();
  for (let i = 0; i < inputs; i++) {
    const input = make(random, desk);
    const began = process.cpuUsage();
    try {
      try {
        await read(input, desk, random.chance(thoroughShare));
        outcome.read++;
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        checkRefusal(thrown);
        outcome.refused++;
      }
      assert.ok(process.cpuUsage(began).user < HANG_CPU_MS * 1000, 'It all but hung');
    } catch (error) {
      const kind = error.message.replace(/\d+/g, '#').slice(0, 60);
      const cause = error.stack.split('\n').slice(0, 4).join('\n');
      if (!findings.has(kind))
        findings.set(
          kind,
          `Seed ${seed}, ${name}, input ${i}: ${cause}\n  ${JSON.stringify(input).slice(0, 600)}`,
        );
    }
  }
  return { ...outcome, findings: [...findings.values()] };
}
