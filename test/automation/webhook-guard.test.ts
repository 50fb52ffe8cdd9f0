import { isIP } from "node:net";
import { allowedAddresses } from "../../tasks/sending/address-guard.ts";
import { postWebhook } from "../../tasks/sending/post-webhook.ts";
import { startReceiver } from "../support/receiver.ts";

const resolvingTo =
  (...addresses) =>
  async () =>
    addresses.map((address) => ({ address, family: isIP(address) }));

// The guard only classifies: these tests open no socket.
describe("the guard", () => {
  const check = (...addresses) =>
    allowedAddresses(new URL("https://hook.example.org"), resolvingTo(...addresses), false);

  test.each(
    "127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 224.0.0.1 ::1 :: fd00::1 fe80::1 ::ffff:10.0.0.1 ::a00:1 64:ff9b::a00:1 2002:a00:1::".split(
      " ",
    ),
  )("refuses a name that resolves to %s", (address) =>
    expect(check(address)).rejects.toThrow(/not a public/),
  );

  test("passes public addresses, unless a private one is among them", async () => {
    expect(await check("11.22.33.44", "2a00::1")).toHaveLength(2);
    await expect(check("11.22.33.44", "10.0.0.1")).rejects.toThrow(/not a public/);
  });

  test.each(["0x7f.1", "2130706433", "[::1]"])("refuses the literal %s", (host) =>
    expect(
      allowedAddresses(new URL(`http://${host}`), resolvingTo("11.22.33.44"), false),
    ).rejects.toThrow(/not a public/),
  );
});

describe("posting to the test's own server", () => {
  let receiver;
  beforeEach(async () => void (receiver = await startReceiver()));
  afterEach(() => receiver.stop());
  const post = (settings, url = receiver.url) =>
    postWebhook({ url, body: "{}", headers: {} }, settings);

  test("is refused by default, before any request", async () => {
    await expect(post({})).rejects.toMatchObject({ isPermanent: true });
    expect(receiver.received).toEqual([]);
  });

  test("connects to the address that was checked, with no second lookup", async () => {
    await post(
      { allowPrivate: true, resolve: resolvingTo("127.0.0.1") },
      `http://hook.invalid:${receiver.port}`,
    );
    expect(receiver.received[0].headers.host).toBe(`hook.invalid:${receiver.port}`);
  });

  test("follows a redirect only if allowed, and not for ever", async () => {
    const redirect = { status: 307, location: "/moved" };
    receiver.replies.push(redirect, redirect);
    await expect(post({ allowPrivate: true })).rejects.toThrow(/redirect/);
    await post({ allowPrivate: true, allowRedirects: true });
    expect(receiver.received.map(({ url }) => url)).toEqual(["/", "/", "/moved"]);
    receiver.replies.push(...Array(5).fill(redirect));
    await expect(post({ allowPrivate: true, allowRedirects: true })).rejects.toThrow(/redirect/);
  });
});
