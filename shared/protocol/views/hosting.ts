import * as z from 'zod';
import { role } from '../roles';

const text = z.string();

export const callerView = z.object({
  role,
  member: text.describe('Empty for the operator'),
  user: text.describe('Empty without a login'),
  local: z.boolean().describe("At the host's own machine: it may take any role, and alone may touch files"),
});

export const admissionView = z.object({
  caller: callerView,
  ticket: text.describe(
    'For `terminal.resume`. It lasts until a logout, a new password or a restart of the host',
  ),
});

export const listenerView = z.object({
  links: z.array(text).describe('Where a browser or another workstation can join'),
  network: z.boolean(),
  fingerprint: text.nullable().describe('SHA-256 of the certificate; null without TLS'),
  fixed: z.boolean().describe('Opened by `sauda serve`, and closed only when that stops'),
});

export const hostingView = z.object({
  listeners: z.array(listenerView),
  usersOnline: z.number(),
});

export const issuedLoginView = z.object({ member: text, name: text, user: text, password: text });

export const loginView = z.object({
  user: text,
  address: text.nullable().describe('The only address that it may come from'),
  connectedFrom: z.array(text),
});

const standing = z.object({
  profit: text.describe('Since the session began, before charges'),
  dayProfit: text,
  margin: text,
  utilisationPercent: text,
  riskReduction: z.boolean(),
});

export const deskView = z.object({
  member: text,
  name: text,
  inClass: z.boolean(),
  logins: z.array(loginView),
  INR: standing,
  USD: standing,
  orders: z.number().describe("Today's"),
  trades: z.number().describe("Today's"),
  refusals: z.number().describe('Since this session was opened'),
});

export const deskRefusalView = z.object({
  number: z.number(),
  time: text,
  member: text,
  user: text,
  request: text,
  reason: text,
  message: text,
});

export const classView = z.object({
  desks: z.array(deskView),
  unseated: z.array(text).describe('Desks of the class that this session does not have yet'),
  refusals: z.array(deskRefusalView).describe('The latest, newest first'),
});

export type CallerView = z.infer<typeof callerView>;
export type AdmissionView = z.infer<typeof admissionView>;
export type ListenerView = z.infer<typeof listenerView>;
export type IssuedLoginView = z.infer<typeof issuedLoginView>;
export type LoginView = z.infer<typeof loginView>;
export type DeskView = z.infer<typeof deskView>;
export type DeskRefusalView = z.infer<typeof deskRefusalView>;
export type ClassView = z.infer<typeof classView>;
