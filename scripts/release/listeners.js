import { once } from 'node:events';
import { createServer } from 'node:http';
import { SMTPServer } from 'smtp-server';

/** Where the store's webhook and mail go while it is filled, both on loopback. */
export async function startListeners() {
  const hook = createServer((request, response) => {
    request.resume();
    response.writeHead(listeners.hookStatus).end();
  });
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, _, done) => stream.resume().on('end', () => (listeners.mails++, done())),
  });
  const servers = [hook, smtp.server];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const [hookPort, smtpPort] = servers.map((server) => server.address().port);
  const listeners = {
    hookUrl: `http://127.0.0.1:${hookPort}/hook`,
    hookStatus: 204,
    mails: 0,
    settings: {
      webhookAllow: ['127.0.0.1'],
      smtpUrl: `smtp://127.0.0.1:${smtpPort}`,
      mailFrom: 'shop@example.com',
      resetUrl: 'https://example.com/reset',
    },
    close: () => (hook.close(), smtp.close()),
  };
  return listeners;
}
