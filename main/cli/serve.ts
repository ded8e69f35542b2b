import { existsSync, readFileSync } from 'node:fs';
import { dataFolder } from '#main/gateway/dataFolder';
import { Gateway } from '#main/gateway/gateway';
import { Log } from '#main/gateway/log';
import { pageFolder } from '#main/gateway/pageFiles';
import { Workstation } from '#main/gateway/workstation';
import { resultOf } from '#main/session/dispatch';
import { guardFile } from '#main/session/fileGuards';
import { Refusal } from '#shared/protocol/refusal';
import type { IssuedLoginView } from '#shared/protocol/views/hosting';
import { readDeskList } from '#shared/tables/deskList';
import { toCsv } from '#shared/tables/write';
import { encodingOf } from './lines';
import { onStopSignal } from './signals';

export interface ServeOptions {
  session?: string;
  port?: number;
  network?: boolean;
  tlsCertificate?: string;
  tlsKey?: string;
  desks?: string;
}

function tlsIn({ tlsCertificate: certificate, tlsKey: key }: ServeOptions) {
  if (certificate !== undefined && key !== undefined) return { certificate, key };
  if (certificate === key) return undefined;
  throw new Refusal('INVALID_COMMAND', 'TLS needs both --tls-certificate and --tls-key.');
}

function desksIn(file: string) {
  const bytes = guardFile('read', file, () => readFileSync(file));
  return readDeskList(new TextDecoder(encodingOf(bytes)).decode(bytes));
}

async function start(gateway: Gateway, workstation: Workstation, options: ServeOptions): Promise<string> {
  const { port, network, session } = options;
  const desks = options.desks === undefined ? undefined : desksIn(options.desks);
  const { link, view } = await gateway
    .requireClassroom()
    .listeners.serve({ port, network, tls: tlsIn(options) });
  if (session === undefined) await workstation.launch();
  else resultOf(await gateway.request({ type: 'session.open', file: session }));

  if (desks) {
    const logins = resultOf(await gateway.request({ type: 'class.add', desks })) as IssuedLoginView[];
    const rows = logins.map(({ name, member, user, password }) => [name, member, user, password]);
    console.log(toCsv([['Name', 'Member', 'User', 'Password'], ...rows]));
  }
  if (network) console.log(`Others can join at ${view.links.join(' or ')}`);
  if (view.fingerprint) console.log(`The certificate's fingerprint is ${view.fingerprint}`);
  else if (network) console.error('Without TLS, anyone on the network can read passwords and orders.');
  return link;
}

/** `sauda serve`: the workstation in a browser. Returns the link, and carries on until it is told to stop. */
export async function serve(options: ServeOptions = {}): Promise<string> {
  new Log(dataFolder()).capture();
  const workstation = new Workstation(dataFolder(), (problem) => console.error(problem));
  const gateway = new Gateway(workstation.host, workstation);
  onStopSignal(() => {
    gateway.close();
    process.exit(0);
  });
  const link = await start(gateway, workstation, options).catch((thrown: unknown) => {
    gateway.close();
    throw thrown;
  });

  if (!existsSync(pageFolder())) console.error('The screens are not built; run `npm run build`.');
  console.log(
    `Sauda TWS is running. This link is the operator's, so keep it to yourself. Ctrl+C stops.\n${link}`,
  );
  return link;
}
