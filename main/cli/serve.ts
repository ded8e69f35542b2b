import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolder } from '#main/gateway/dataFolder';
import { Gateway } from '#main/gateway/gateway';
import { startServer, type Server } from '#main/gateway/server';
import { Terminals } from '#main/gateway/terminals';
import { Workstation } from '#main/gateway/workstation';
import { Refusal } from '#shared/protocol/refusal';
import { onStopSignal } from './signals';

export const USUAL_PORT = 7283;
const PAGE_FOLDER = join(__dirname, '../renderer');

async function listen(terminals: Terminals, port: number | undefined): Promise<Server> {
  try {
    return await startServer(terminals, PAGE_FOLDER, port ?? USUAL_PORT);
  } catch (thrown) {
    if (port === undefined) return listen(terminals, 0);
    const { code, message } = thrown as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'another program is using it' : message;
    throw new Refusal('INVALID_COMMAND', `Cannot listen on port ${port}: ${cause}.`);
  }
}

/** `sauda serve`: the workstation in a browser. Returns the link, and carries on until it is told to stop. */
export async function serve(port?: number): Promise<string> {
  const workstation = new Workstation(dataFolder(), (problem) => console.error(problem));
  const terminals = new Terminals(new Gateway(workstation.host, workstation));
  const server = await listen(terminals, port);
  await workstation.launch();
  onStopSignal(() => {
    server.close();
    terminals.close();
    workstation.host.close();
    process.exit(0);
  });

  if (!existsSync(PAGE_FOLDER)) console.error('The screens are not built; run `npm run build`.');
  console.log(
    `Sauda TWS is running. Open this link in a browser, and press Ctrl+C here to stop.\n${server.link}`,
  );
  return server.link;
}
