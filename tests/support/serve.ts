import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';

/** Starts the `sauda` command, and waits for it to print its link. */
export async function startServe(cli: string, home: string, args = ['serve', '--port', '0'], env = {}) {
  const child = spawn(process.execPath, [cli, ...args], {
    env: { ...process.env, SAUDA_HOME: home, ...env },
  });
  const closed = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const stop = async () => {
    child.kill();
    await closed;
    return errors;
  };
  const printed = [];
  for await (const line of createInterface(child.stdout)) {
    if (/^https?:/.test(line)) return { link: line, stop, printed };
    printed.push(line);
  }
  throw new Error(`sauda printed no link: ${await stop()}`);
}

export const apiUrl = (link: string) => link.replace('http', 'ws').replace(/\/(\?.*)?$/, '/api$1');

/** A program's connection to the link that `sauda serve` printed. */
export async function connect(link: string, options = {}) {
  const socket = new WebSocket(apiUrl(link), options);
  const waiting = new Map();
  socket.on('message', (data) => {
    const { id, ...reply } = JSON.parse(data.toString());
    waiting.get(id)?.(reply);
  });
  await once(socket, 'open');
  socket.on('error', () => socket.terminate());
  const request = (command: object) =>
    new Promise((resolve) => {
      const id = `r${waiting.size}`;
      waiting.set(id, resolve);
      socket.send(JSON.stringify({ ...command, id }));
    });
  return { socket, request };
}
