import { existsSync } from 'node:fs';
import * as z from 'zod';
import { CAUSES, guardFile } from '#main/session/fileGuards';
import { readJsonFile, writeJsonFile } from '../jsonFile';

const FORMAT = 1;

const desk = z.object({
  member: z.string(),
  name: z.string(),
  /** Never reused within a class, since the desk's PANs are made from it. */
  number: z.int(),
  role: z.enum(['dealer', 'admin']),
  collateral: z.object({ INR: z.string().optional(), USD: z.string().optional() }),
});

const login = z.object({
  member: z.string(),
  user: z.string(),
  passwordHash: z.string(),
  address: z.string().nullable(),
});

const roster = z.object({
  format: z.number(),
  desksCreated: z.int(),
  desks: z.array(desk),
  logins: z.array(login),
});

export type Desk = z.infer<typeof desk>;
export type Login = z.infer<typeof login>;
type Contents = z.infer<typeof roster>;

export interface UserName {
  readonly member: string;
  readonly user: string;
}

export const isSameUser = (a: UserName, b: UserName): boolean => a.member === b.member && a.user === b.user;

/** class.json. It is kept apart from the session, so that a session can be handed round with no passwords in it. */
export class Roster {
  private loaded: Contents | undefined;

  constructor(private readonly file: string) {}

  get contents(): Readonly<Contents> {
    return (this.loaded ??= guardFile('read', this.file, () => this.load()));
  }

  login(name: UserName): Login | undefined {
    return this.contents.logins.find((login) => isSameUser(login, name));
  }

  /** A name as the roster spells it: someone copying from a slip may not bother with capitals. */
  spelling(typed: UserName): UserName {
    const fold = ({ member, user }: UserName) => ({ member: member.toUpperCase(), user: user.toUpperCase() });
    const { member, user } =
      this.login(typed) ??
      this.contents.logins.find((login) => isSameUser(fold(login), fold(typed))) ??
      typed;
    return { member, user };
  }

  update(change: Partial<Contents>): void {
    const next = { ...this.contents, ...change };
    guardFile('save', this.file, () => writeJsonFile(this.file, next));
    this.loaded = next;
  }

  /** Replaces a user's login, or without one removes it. */
  setLogin(name: UserName, login?: Login): void {
    const others = this.contents.logins.filter((each) => !isSameUser(each, name));
    this.update({ logins: login ? [...others, login] : others });
  }

  private load(): Contents {
    if (!existsSync(this.file)) return { format: FORMAT, desksCreated: 0, desks: [], logins: [] };
    let stored: unknown;
    try {
      stored = readJsonFile(this.file);
    } catch (thrown) {
      if (!(thrown instanceof SyntaxError)) throw thrown;
    }
    if (z.object({ format: z.number().gt(FORMAT) }).safeParse(stored).success) throw new Error(CAUSES.newer);
    const { data } = roster.safeParse(stored);
    if (!data) throw new Error(`${CAUSES.damaged}. Remove it, and create the desks again`);
    return data;
  }
}
