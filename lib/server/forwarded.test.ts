import { expect, test } from "vitest";
import { forwardingReader, readProxies } from "./forwarded";

function read(trusted, remoteAddress, headers) {
  forwardingReader({ AMBIT_TRUSTED_PROXIES: trusted, AMBIT_URL: "https://console.example/" })({
    socket: { remoteAddress },
    headers,
  } as never);
  return headers;
}

test.each([
  ["no proxy is trusted", "", "10.0.0.1", "192.0.2.7", "10.0.0.1"],
  ["the sender is not the proxy", "10.0.0.1", "10.0.0.2", "192.0.2.7", "10.0.0.2"],
  ["the proxy names the visitor", "10.0.0.1", "10.0.0.1", "192.0.2.7", "192.0.2.7"],
  ["the visitor made up the start of the list", "10.0.0.1", "10.0.0.1", "192.0.2.99, 10.0.0.1, 192.0.2.7", "192.0.2.7"],
  ["two proxies passed it on", "10.0.0.0/8, ::1", "::1", "192.0.2.99, 192.0.2.7, 10.2.3.4", "192.0.2.7"],
  ["the socket takes both families", "10.0.0.1", "::ffff:10.0.0.1", "192.0.2.7:50123", "192.0.2.7"],
  ["the visitor has IPv6", "10.0.0.1", "10.0.0.1", "[2001:db8::7]:50123", "2001:db8::7"],
  ["the proxy names no address", "10.0.0.1", "10.0.0.1", "192.0.2.99, unknown", "10.0.0.1"],
  ["the proxy says nothing", "10.0.0.1", "10.0.0.1", undefined, "10.0.0.1"],
])("finds the client when %s", (_case, trusted, sender, forwardedFor, client) => {
  expect(read(trusted, sender, { "x-forwarded-for": forwardedFor })["x-ambit-client"]).toBe(client);
});

test("the scheme and host are those that the first proxy was asked for", () => {
  const chained = { host: "inner", "x-forwarded-proto": "HTTPS, http", "x-forwarded-host": "ambit.example, outer" };
  expect(read("", "::1", chained)).toMatchObject({ "x-forwarded-proto": "https", "x-forwarded-host": "ambit.example" });
  const odd = { host: "inner", "x-forwarded-proto": "gopher" };
  expect(read("", "::1", odd)).toMatchObject({ "x-forwarded-proto": "http", "x-forwarded-host": "inner" });
});

test("a request for the https address in AMBIT_URL came by https, whatever the proxy says", () => {
  expect(read("", "::1", { host: "console.example" })["x-forwarded-proto"]).toBe("https");
  expect(read("", "::1", { host: "console.example:3000" })["x-forwarded-proto"]).toBe("http");
});

test.each(["true", "proxy.example", "10.0.0.1,", "10.0.0.0/33", "10.0.0.0/", "0.0.0.0/0", "::/0"])(
  "%s is no list of proxies",
  (written) => expect(readProxies(written)).toBeUndefined(),
);
