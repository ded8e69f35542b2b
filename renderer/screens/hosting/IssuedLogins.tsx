import { useRef } from 'react';
import type { IssuedLoginView } from '#shared/protocol/views/hosting';
import { toCsvFile } from '#shared/tables/write';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { downloadText } from '../../components/download';
import { Notice } from '../../components/Layout';
import { printElement } from '../../components/print';
import { useQuery } from '../../connection/hooks';

const HEADINGS = ['Name', 'Member', 'User', 'Password'];
const cellsOf = ({ name, member, user, password }: IssuedLoginView) => [name, member, user, password];

/** New passwords, for the one time that they can be seen: on screen, as slips to cut out, or as a file. */
export function IssuedLogins({ logins, onClose }: { logins: IssuedLoginView[]; onClose: () => void }) {
  const slips = useRef<HTMLDivElement>(null);
  const listeners = useQuery({ type: 'query.hosting' }).data?.listeners ?? [];
  const links = (listeners.findLast(({ network }) => network) ?? listeners.at(-1))?.links;
  const save = () => downloadText('logins.csv', toCsvFile([HEADINGS, ...logins.map(cellsOf)]));
  return (
    <Dialog
      title={logins.length === 1 ? 'The new login' : `${logins.length} new logins`}
      width={560}
      onClose={onClose}
      closeLabel="Done"
      footer={
        <>
          <Button onClick={() => slips.current && printElement(slips.current)}>Print slips…</Button>
          <Button onClick={save}>Save as CSV</Button>
        </>
      }
    >
      <Notice tone="warning">
        Print or save these now. A password is not kept, and can only be replaced.
      </Notice>
      <table className="table issued-logins" tabIndex={0}>
        <thead>
          <tr>
            {HEADINGS.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {logins.map((login) => (
            <tr key={login.member}>
              {cellsOf(login).map((cell, index) => (
                <td key={index}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div hidden>
        <div ref={slips} className="login-slips">
          {logins.map(({ name, member, user, password }) => (
            <div key={member}>
              <strong>{name}</strong>
              <span>Sauda TWS (simulation){links && `: ${links.join(' or ')}`}</span>
              <span>
                Member <b>{member}</b> User <b>{user}</b>
              </span>
              <span>
                Password <b>{password}</b>
              </span>
            </div>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
