import { chosen, master, type Topic } from '../rule';

export const SIMULATOR: Topic = {
  title: 'The simulator itself',
  rules: [
    {
      id: 'files',
      title: 'Files in and out',
      refusals: ['IMPORT_INVALID', 'SCENARIO_INVALID', 'FILE_ERROR'],
      statements: [
        master(
          '4.1',
          "Online trade download keeps a CSV of a member's trades as they happen. A delta download backs it up and writes the day afresh.",
        ),
        master(
          '4.6 and 4.7',
          "The Extranet holds 30 days of a member's files and the master files, and can download them automatically.",
        ),
        chosen(
          'The Extranet here goes back to the start of the session. An import or a scenario applies whole or not at all, and a refusal names the place in the file and the cause.',
        ),
      ],
      notSimulated:
        "The layouts in the circular's Part III. The bhavcopy, trade and position files use the UDiFF columns, and the rest the simulator's own.",
    },
    {
      id: 'logins',
      title: 'Logins and throttling',
      refusals: ['NOT_LOGGED_IN', 'LOGIN_FAILED', 'THROTTLED'],
      statements: [
        master(
          '4.2 G; Part I, notice 20170526-1',
          "A member can reset its users' passwords, and the exchange checks the address that a login comes from.",
        ),
        chosen(
          'A terminal on the network must log in before anything else. Failed logins make the next one wait, and a terminal that sends too fast is throttled and then cut off.',
        ),
      ],
    },
    {
      id: 'sessions',
      title: 'Sessions and the simulated market',
      refusals: ['NO_SESSION', 'SESSION_BUSY', 'ALREADY_EXISTS', 'NOT_FOUND', 'INTERNAL_ERROR'],
      statements: [
        chosen(
          'Prices are synthetic unless history is imported. Simulated participants meet the same checks on price and size as anyone, but have no limits and pay no margin.',
        ),
        chosen(
          'Every request needs an open session, and commands are refused while the clock skips ahead. A code can be registered only once, and a request must name something that exists.',
        ),
        chosen(
          "The operator can override any figure in this reference for one session. An internal error is the simulator's fault, and no rule of any exchange.",
        ),
      ],
    },
  ],
};
