import type { RequestOf } from '#shared/protocol/requests';
import type { Actor } from '#shared/protocol/roles';
import type { AuditEntryView } from '#shared/protocol/views/admin';
import type { Exchange } from '../exchange';

/** Every snapshot holds the log, so it is bounded. The session's journal keeps every command for good. */
const MAX_ENTRIES = 20_000;
const DEFAULT_PAGE = 1000;
const MAX_LISTED = 15;

/** `grossBuyValue` reads "gross buy value". */
const spaced = (name: string): string =>
  name.replace(/[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);

function describe(value: unknown): string {
  if (value === null) return 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (!Array.isArray(value)) return fieldsOf(value as object, ', ');
  const isShort = value.length <= MAX_LISTED && value.every((item) => typeof item !== 'object');
  return isShort ? value.join(', ') || 'none' : `${value.length} in all`;
}

function fieldsOf(fields: object, separator: string): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${spaced(name)} ${describe(value)}`)
    .join(separator);
}

/** What admins, clearing members and the operator have done. A refused command did nothing, and is not here. */
export class AuditLog {
  private entries: AuditEntryView[] = [];

  constructor(private readonly exchange: Exchange) {}

  record(by: Actor, request: { type: string; member?: string; action?: unknown }): void {
    const { type, member = '', ...fields } = request;
    const isNote = type === 'audit.note';
    this.entries.push({
      entryId: (this.entries.at(-1)?.entryId ?? 0) + 1,
      time: this.exchange.clock.text,
      role: by.role,
      byMember: by.member,
      byUser: by.user,
      action: isNote ? String(fields.action) : type,
      member,
      detail: fieldsOf({ ...fields, by: undefined, ...(isNote && { action: undefined }) }, '; '),
    });
    if (this.entries.length > MAX_ENTRIES) this.entries.shift();
  }

  page({ member, before = Infinity, limit = DEFAULT_PAGE }: RequestOf<'query.audit'>): AuditEntryView[] {
    const concerns = (entry: AuditEntryView): boolean =>
      member === undefined || entry.member === member || entry.byMember === member;
    return this.entries
      .filter((entry) => entry.entryId < before && concerns(entry))
      .slice(-limit)
      .reverse();
  }

  save(): AuditEntryView[] {
    return [...this.entries];
  }

  load(saved: readonly AuditEntryView[]): void {
    this.entries = [...saved];
  }
}
