import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';
import { role } from '../roles';
import * as view from '../views/hosting';

export const USUAL_PORT = 7283;
export const USUAL_COLLATERAL = { INR: '10000000', USD: '500000' };
export const MAX_DESKS = 500;
export const MIN_PASSWORD_LENGTH = 8;

const login = { member: f.code, user: f.code };
const password = z.string().max(200, 'must be at most 200 characters');
const newPassword = password.min(MIN_PASSWORD_LENGTH, `must be at least ${MIN_PASSWORD_LENGTH} characters`);
export const ipAddress = z.union([z.ipv4(), z.ipv6()], { error: 'must be an IP address, as in 192.0.2.7' });

/** What a terminal says about itself. They are the only requests that need no login. */
export const TERMINAL_REQUESTS = [
  defineRequest(
    'terminal.login',
    "Logs this terminal in as a member's user. Wait for the reply before sending anything else.",
    { ...login, password },
    view.admissionView,
  ),
  defineRequest(
    'terminal.resume',
    'Logs in again after a dropped connection, with the ticket that the login gave.',
    { ticket: f.label(128) },
    view.admissionView,
  ),
  defineRequest('terminal.logout', 'Logs this terminal out, and spends its ticket.', {}, nothing),
  defineRequest(
    'terminal.changePassword',
    "Changes the password of this terminal's user, and logs out its other terminals.",
    { password, newPassword },
    nothing,
  ),
  defineRequest(
    'terminal.actAs',
    "Takes another role, at the host's own machine only.",
    { role, member: f.code.optional(), user: f.code.optional() },
    view.callerView,
  ),
  defineRequest(
    'query.terminal',
    'Who this terminal is; null before it logs in.',
    {},
    view.callerView.nullable(),
  ),
] as const;

/** Logins and desks belong to the host's installation, and so carry over from one session to the next. */
export const CLASS_REQUESTS = [
  defineRequest(
    'hosting.start',
    'Lets others connect: from this machine alone, or with `network` from any. `tls` names PEM files.',
    {
      port: z.int().min(0).max(65_535).optional(),
      network: z.boolean().optional(),
      tls: z.strictObject({ certificate: f.path, key: f.path }).optional(),
    },
    view.listenerView,
  ),
  defineRequest('hosting.stop', 'Closes what `hosting.start` opened, and its connections.', {}, nothing),
  defineRequest('query.hosting', 'Where the host is listening, and who is logged in.', {}, view.hostingView),
  defineRequest(
    'class.add',
    'Creates a funded member with clients, a user and a login for each desk. Passwords are shown only here.',
    {
      desks: z
        .array(
          z.strictObject({ name: f.label(100), member: f.code.optional(), address: ipAddress.optional() }),
        )
        .min(1, 'must list at least one desk')
        .max(MAX_DESKS, `must list at most ${MAX_DESKS} desks`),
      collateral: z.strictObject({ INR: f.amount.optional(), USD: f.amount.optional() }).optional(),
      role: z.enum(['dealer', 'admin']).optional(),
    },
    z.array(view.issuedLoginView),
  ),
  defineRequest('class.seat', "Adds the class's desks to a session that lacks them.", {}, nothing),
  defineRequest(
    'class.remove',
    'Takes desks out of the class, with their logins. What they did stays in the session.',
    { members: z.array(f.code).max(MAX_DESKS) },
    nothing,
  ),
  defineRequest(
    'query.class',
    "Every desk's profit, margin and refusals. With over 25 desks, a desk's money may be up to 5 s old.",
    {},
    view.classView,
  ),
  defineRequest(
    'login.reset',
    "Gives a user a new password, a random one unless it is named, and logs out the user's terminals.",
    { ...login, password: newPassword.optional() },
    view.issuedLoginView,
  ),
  defineRequest(
    'login.tie',
    'Lets a user log in from one address only, or with null from any.',
    { ...login, address: ipAddress.nullable() },
    nothing,
  ),
  defineRequest('login.remove', "Removes a user's login, and logs out the user's terminals.", login, nothing),
  defineRequest(
    'query.logins',
    "The logins of a member's users.",
    { member: f.code },
    z.array(view.loginView),
  ),
] as const;

export const HOSTING_REQUESTS = [...TERMINAL_REQUESTS, ...CLASS_REQUESTS] as const;
