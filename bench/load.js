import { connect } from 'node:net';

// A bare HTTP client: on two cores, a library's would take the processor from the server being measured.

export const median = (values) => percentile(values, 0.5);

export function percentile(values, share) {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * share))];
}

/** A ready request. The answer must be 200, have no errors and contain `expected`. */
export function call({ key }, path, payload, expected) {
  const body = JSON.stringify(payload);
  const head = `POST ${path} HTTP/1.1\r\nhost: 127.0.0.1\r\nauthorization: Bearer ${key}\r\ncontent-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}`;
  return { bytes: Buffer.from(`${head}\r\n\r\n${body}`), expected };
}

function client(port, next, isDone, latencies, pauseMs) {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true })
      .setEncoding('latin1')
      .on('error', reject);
    let request, sentAt, text;
    function send() {
      if (isDone()) return resolve(socket.destroy());
      [request, text, sentAt] = [next(), '', performance.now()];
      socket.write(request.bytes);
    }
    socket.on('connect', send).on('data', (chunk) => {
      text += chunk;
      const bodyAt = text.indexOf('\r\n\r\n') + 4;
      const length = /content-length: (\d+)/i.exec(text)?.[1];
      if (bodyAt < 4 || (length ? text.length < bodyAt + Number(length) : !text.endsWith('0\r\n\r\n')))
        return;
      latencies.push(performance.now() - sentAt);
      if (
        text.startsWith('HTTP/1.1 200') &&
        text.includes(request.expected, bodyAt) &&
        !text.includes('"errors"', bodyAt)
      )
        return pauseMs ? setTimeout(send, pauseMs) : send();
      reject(new Error(`Expected ${request.expected} in: ${text.slice(0, 900)}`));
      socket.destroy();
    });
  });
}

/** Keeps `clients` requests open until `seconds` have passed, `count` are answered or `until` settles. */
export async function load({ port }, next, { clients, seconds, until, count = Infinity, pauseMs }) {
  const latencies = [];
  const start = performance.now();
  let stopped = false;
  const stop = () => (stopped = true);
  until?.then(stop, stop);
  const isDone = () => stopped || latencies.length >= count || performance.now() - start > seconds * 1000;
  await Promise.all(
    Array.from({ length: clients }, () => client(port, next, isDone, latencies, pauseMs)),
  ).finally(stop);
  return { latencies, perSecond: latencies.length / ((performance.now() - start) / 1000) };
}

export function cycling(calls) {
  let place = 0;
  return () => calls[place++ % calls.length];
}

export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** Measures each contender in turn, round after round, so that a noisy moment falls on all alike. */
export async function mediansOf(contenders, rounds, measure) {
  const figures = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, contender] of Object.entries(contenders)) figures[name].push(await measure(contender));
  }
  return Object.fromEntries(Object.entries(figures).map(([name, values]) => [name, median(values)]));
}
