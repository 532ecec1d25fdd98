import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';

/** Just enough SMTP, on loopback, to note what it takes. `answer` may replace the reply to a line, or withhold it with ''. */
export async function startMailServer(answer: (line: string) => string | undefined = () => undefined) {
  const recipients: string[] = [];
  const messages: string[] = [];
  const server = createServer((socket) => {
    const reply = (line: string) => line && socket.write(`${line}\r\n`);
    socket.on('error', () => undefined);
    reply('220 ready');
    let message: string[] | undefined;
    createInterface({ input: socket, crlfDelay: Infinity })
      .on('error', () => undefined)
      .on('line', (line) => {
        if (message && line !== '.') return message.push(line);
        if (message) messages.push(message.join('\r\n'));
        message = line === 'DATA' ? [] : undefined;
        recipients.push(...(line.match(/(?<=^RCPT TO:<)[^>]+/) ?? []));
        reply(answer(line) ?? (message ? '354 go on' : '250 ok'));
      });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `smtp://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, recipients, messages, close: () => server.close() };
}
