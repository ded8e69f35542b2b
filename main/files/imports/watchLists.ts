import { unreadable } from '#shared/tables/sheet';
import { counted } from '#shared/units/counts';
import { paced } from '../reading/pace';
import { CONTRACT_COLUMNS, contractIn } from './contracts';
import { defineImporter, SAMPLE_ROWS, someOf } from './importer';

const DEFAULT_LIST = 'Imported';
const MAX_NAME_LENGTH = 40;
const MAX_LISTS = 30;

export const WATCH_LISTS = defineImporter({
  layout: {
    columns: { ...CONTRACT_COLUMNS, list: { names: ['List', 'Watch list', 'List name'] } },
    bareOrder: ['contract'],
  },
  async read(table, { exchange }) {
    const lists = new Map<string, Set<string>>();
    const unlisted: string[] = [];
    let rows = 0;
    await paced(table.rows(), (row) => {
      rows++;
      const contract = contractIn(row, exchange);
      if (!exchange.listing.find(contract)) return void unlisted.push(contract);
      const name = row.has('list') ? row.text('list') : DEFAULT_LIST;
      if (name.length > MAX_NAME_LENGTH)
        throw row.fault('list', `it must be at most ${MAX_NAME_LENGTH} characters`);
      if (!lists.has(name) && lists.size === MAX_LISTS)
        throw row.fault('list', `a file may hold at most ${MAX_LISTS} lists`);
      lists.set(name, (lists.get(name) ?? new Set<string>()).add(contract));
    });
    if (lists.size === 0) throw unreadable(`None of its contracts (${someOf(unlisted)}) is listed today.`);
    const watchLists = [...lists].map(([name, contracts]) => ({ name, contracts: [...contracts] }));
    return {
      rows,
      columns: ['List', 'Contract'],
      sample: watchLists
        .flatMap(({ name, contracts }) => contracts.map((contract) => [name, contract]))
        .slice(0, SAMPLE_ROWS),
      effects: watchLists.map(
        ({ name, contracts }) => `Adds ${counted(contracts.length, 'contract')} to the watch list ${name}.`,
      ),
      warnings: unlisted.length > 0 ? [`Left out, as expired or not listed here: ${someOf(unlisted)}.`] : [],
      watchLists,
    };
  },
});
