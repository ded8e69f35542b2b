#!/usr/bin/env node
import { Command, InvalidArgumentError } from 'commander';
import { Refusal } from '#shared/protocol/refusal';
import { USUAL_PORT } from '#shared/protocol/requests/hosting';
import { description, version } from '../../package.json';
import { launch } from './launch';
import { run } from './run';
import { serve, type ServeOptions } from './serve';

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 65535.');
}

const program = new Command('sauda')
  .description(`${description}.\nWith no command, it opens the workstation.`)
  .version(version)
  .showHelpAfterError('See `sauda --help`.');

program
  .command('run')
  .description('answer a script of commands, one JSON object to a line')
  .argument('<file>', 'the script, or - for standard input')
  .action((file: string) => run(file));

program
  .command('serve')
  .description('serve the workstation to browsers, other workstations and programs')
  .argument('[session]', 'a .sauda file (default: the last one used)')
  .option('--port <number>', `0 takes any free port (default: ${USUAL_PORT} if it is free)`, parsePort)
  .option('--network', 'let other machines connect (default: this machine only)')
  .option('--tls-certificate <file>', 'serve over TLS, with this PEM certificate')
  .option('--tls-key <file>', "the certificate's PEM key")
  .option('--desks <file>', 'create a desk for each name in this list, and print their logins')
  .action(
    async (session: string | undefined, options: ServeOptions) => void (await serve({ ...options, session })),
  );

(process.argv.length > 2 ? program.parseAsync() : launch()).catch((thrown: unknown) => {
  console.error(thrown instanceof Refusal ? thrown.message : thrown);
  process.exit(1);
});
