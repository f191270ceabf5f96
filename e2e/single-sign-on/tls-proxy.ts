import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request as forward } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";

const SELF_SIGNED = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=127.0.0.1";

/** Ends TLS as the manual asks of a proxy, with a certificate that it makes in `folder`. */
export async function startTlsProxy(folder: string, target: () => string) {
  const [key, cert] = [join(folder, "key.pem"), join(folder, "certificate.pem")];
  execFileSync("openssl", [...SELF_SIGNED.split(" "), "-keyout", key, "-out", cert], { stdio: "pipe" });
  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (request, response) => {
    const hops = [request.headers["x-forwarded-for"] ?? [], request.socket.remoteAddress].flat();
    const headers = { ...request.headers, "x-forwarded-proto": "https", "x-forwarded-for": hops.join(", ") };
    const onward = forward(target(), { method: request.method, path: request.url, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on("error", () => response.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `https://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
