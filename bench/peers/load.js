import autocannon from "autocannon";

const CONNECTIONS = 32;

/** Requests answered per second. Each connection goes round its own share of the requests. */
export async function rateOf(requests, seconds) {
  const [{ url, headers }] = requests;
  let connection = 0;
  const result = await autocannon({
    url,
    method: "POST",
    headers: { ...headers, "content-type": "application/json" },
    connections: CONNECTIONS,
    duration: seconds,
    setupClient(client) {
      const share = connection++;
      const own = requests.filter((_, index) => index % CONNECTIONS === share);
      client.setRequests(own.map(({ body }) => ({ body: JSON.stringify(body) })));
    },
  });
  if (result.errors || result.non2xx) throw new Error(`${url}: ${result.errors} errors, and ${result.non2xx} refusals.`);
  return result.requests.total / result.samples;
}
