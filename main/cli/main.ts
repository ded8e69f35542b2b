#!/usr/bin/env node
import { Command, InvalidArgumentError } from 'commander';
import { Refusal } from '#shared/protocol/refusal';
import { description, version } from '../../package.json';
import { launch } from './launch';
import { run } from './run';
import { serve, USUAL_PORT } from './serve';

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
  .description('serve the workstation to a browser on this machine')
  .option('--port <number>', `0 takes any free port (default: ${USUAL_PORT} if it is free)`, parsePort)
  .action(async ({ port }: { port?: number }) => void (await serve(port)));

(process.argv.length > 2 ? program.parseAsync() : launch()).catch((thrown: unknown) => {
  console.error(thrown instanceof Refusal ? thrown.message : thrown);
  process.exit(1);
});
