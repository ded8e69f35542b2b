import { app, protocol, session, shell, type WebContents } from 'electron';
import { pageFile, pageFolder } from '#main/gateway/pageFiles';

// A scheme of our own gives the page a real origin, which `file:` lacks and which pop-outs must share.
const SCHEME = 'sauda';
export const PAGE_URL = `${SCHEME}://app/`;
const POPOUT_URL = `${PAGE_URL}popout.html`;
/** The charts' licence asks for a link to their maker. It opens in the system's browser. */
const ATTRIBUTION_URL = 'https://www.tradingview.com/';

export const SECURE_PREFERENCES = {
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  // The spelling checker downloads its dictionaries.
  spellcheck: false,
  // A covered main window still draws the pop-outs on other monitors.
  backgroundThrottling: false,
} as const;

export const isOwnPage = (url: string): boolean => url.startsWith(PAGE_URL);

function confine(contents: WebContents): void {
  contents.on('will-navigate', (event, url) => {
    // A new pop-out's first load counts as a navigation, and so does the page reloading itself.
    const current = contents.getURL();
    const isFirstLoad = url.startsWith(POPOUT_URL) && !isOwnPage(current);
    if (!isFirstLoad && url !== current) event.preventDefault();
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(({ url }) => {
    if (url.startsWith(ATTRIBUTION_URL)) void shell.openExternal(ATTRIBUTION_URL);
    return url.startsWith(POPOUT_URL)
      ? { action: 'allow', overrideBrowserWindowOptions: { webPreferences: SECURE_PREFERENCES } }
      : { action: 'deny' };
  });
}

/** Must run before the app is ready. */
export function declarePages(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_event, contents) => confine(contents));
}

/** Serves the built screens, and lets no window load anything else. */
export function servePages(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...response } = await pageFile(pageFolder(), new URL(url).pathname);
    return new Response(body, response);
  });

  const { defaultSession } = session;
  const isLocal = (url: string) => isOwnPage(url) || /^(data|blob|devtools):/.test(url);
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !isLocal(url) }));
  defaultSession.setSpellCheckerLanguages([]);

  const isGranted = (permission: string) => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_contents, permission, decide) =>
    decide(isGranted(permission)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) => isGranted(permission));
}

/** Resolves once the page has its script, or has given up on it. */
export const scriptServed = (contents: WebContents): Promise<void> =>
  new Promise((resolve) => {
    contents.session.webRequest.onCompleted(({ resourceType }) => resourceType === 'script' && resolve());
    contents.once('did-stop-loading', () => resolve());
  });
