import { app, type Session } from 'electron';

/** What Chromium would do by itself: updates, reports, looking for a proxy, resolving names ahead. */
const SWITCHES = [
  'disable-background-networking',
  'disable-component-update',
  'disable-domain-reliability',
  'no-pings',
  'no-proxy-server',
];

/** Call it before the app is ready. */
export function switchOffNetworking(): void {
  for (const name of SWITCHES) app.commandLine.appendSwitch(name);
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  // The spell checker fetches its dictionary as soon as there is a session.
  app.on('session-created', (session) => {
    session.setSpellCheckerEnabled(false);
    session.setSpellCheckerLanguages([]);
  });
}

/** Blobs and data URLs are the page's own memory. */
export function allowOnlyScheme(session: Session, scheme: string): void {
  const allowed = [`${scheme}:`, 'blob:', 'data:'];
  session.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !allowed.some((start) => url.startsWith(start)) }),
  );
}
