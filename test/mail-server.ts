import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';

/** Just enough SMTP, on loopback, to note who gets mail. */
export async function startMailServer() {
  const recipients: string[] = [];
  const server = createServer(async (socket) => {
    const reply = (line: string) => socket.write(`${line}\r\n`);
    socket.on('error', () => undefined);
    reply('220 ready');
    let inMessage = false;
    for await (const line of createInterface({ input: socket, crlfDelay: Infinity })) {
      if (inMessage && line !== '.') continue;
      inMessage = line === 'DATA';
      recipients.push(...(line.match(/(?<=^RCPT TO:<)[^>]+/) ?? []));
      reply(inMessage ? '354 go on' : '250 ok');
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `smtp://127.0.0.1:${(server.address() as AddressInfo).port}`, recipients, close: () => server.close() };
}
