import type { HOSTING_REQUESTS } from '#shared/protocol/requests/hosting';
import type { SESSION_REQUESTS } from '#shared/protocol/requests/session';
import type { WORKSTATION_REQUESTS } from '#shared/protocol/requests/workstation';
import { admin, anyone, hostMachine, instructor, type Rule, type Rules } from './rule';

export const SESSION_RULES: Rules<typeof SESSION_REQUESTS> = {
  'session.start': instructor,
  'session.open': hostMachine,
  'session.saveAs': hostMachine,
  'clock.advance': instructor,
  'clock.nextDay': instructor,
  'clock.runToExpiry': instructor,
  'clock.stopSkip': instructor,
  'clock.set': instructor,
  'market.watch': anyone,
  'query.status': anyone,
  'query.state': instructor,
};

export const WORKSTATION_RULES: Rules<typeof WORKSTATION_REQUESTS> = {
  'query.sessionFiles': hostMachine,
  'query.settings': hostMachine,
  'settings.save': hostMachine,
};

const managesLogins: Rule = { ...admin('users'), local: 'enough' };

export const HOSTING_RULES: Rules<typeof HOSTING_REQUESTS> = {
  'terminal.login': anyone,
  'terminal.resume': anyone,
  'terminal.logout': anyone,
  'terminal.changePassword': anyone,
  'terminal.actAs': hostMachine,
  'query.terminal': anyone,
  'hosting.start': hostMachine,
  'hosting.stop': hostMachine,
  'query.hosting': instructor,
  'class.add': instructor,
  'class.seat': instructor,
  'class.remove': instructor,
  'query.class': instructor,
  'login.reset': managesLogins,
  'login.tie': managesLogins,
  'login.remove': managesLogins,
  'query.logins': managesLogins,
};
