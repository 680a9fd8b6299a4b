import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";

const COMMAND = "js/serve.js";

const finish = (...flags: string[]) =>
  spawnSync(process.execPath, [COMMAND, ...flags], { encoding: "utf8", timeout: 30_000 });

async function serve(...flags: string[]) {
  const server = spawn(process.execPath, [COMMAND, ...flags]);
  onTestFinished(() => void server.kill());
  const [line] = await once(createInterface(server.stdout), "line");
  return new URL(/http:\S+/.exec(line)![0]);
}

test("the page and its files are served on loopback, with their types", async () => {
  const address = await serve("--port", "0");
  expect(address.hostname).toBe("127.0.0.1");
  const page = await fetch(new URL("?any=query", address));
  expect(await page.text()).toBe(readFileSync("dist/index.html", "utf8"));
  for (const name of readdirSync("dist/assets")) {
    const { status, headers } = await fetch(new URL(`assets/${name}`, address), { method: "HEAD" });
    expect(status).toBe(200);
    expect(headers.get("content-type"), name).not.toBe("application/octet-stream");
  }
  expect((await fetch(address, { method: "POST" })).status).toBe(405);
});

test("nothing outside the site is served, and no address stops the server", async () => {
  const { hostname, port } = await serve("--port", "0");
  // Unlike `fetch`, this sends the path as it is written.
  const statusOf = async (path: string) =>
    (await once(get({ hostname, port, path }), "response"))[0].resume().statusCode;
  const escapes = ["/../", "/%2e%2e/", "/..%2f", "/..\\", "/assets/../../", `/${process.cwd()}/`];
  const paths = escapes.map((start) => `${start.replaceAll(" ", "%20")}package.json`);
  for (const path of [...paths, "/assets", "/%", "/%00", "//"]) {
    expect(await statusOf(path), path).toBe(404);
  }
  expect(await statusOf("/")).toBe(200);
});

test("a busy port is refused if it was asked for", async () => {
  const { port } = await serve("--port", "0");
  expect(finish("--port", port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`port ${port} is in use`),
  });
});

test("the usual port gives way to another when it is busy", async () => {
  const holder = createServer().listen(4870, "127.0.0.1");
  onTestFinished(() => void holder.close());
  // If something else holds it, it is just as busy.
  await once(holder, "listening").catch(() => {});
  const address = await serve();
  expect(address.port).not.toBe("4870");
  expect((await fetch(address)).status).toBe(200);
});

test("help, the version and bad usage", () => {
  expect(finish("--help").stdout).toMatch(/--port N[^]*steiner-spanner\.html/);
  const version = /^version = "(.+)"/m.exec(readFileSync("Cargo.toml", "utf8"))![1];
  expect(finish("--version").stdout).toBe(`steiner-spanner-page ${version}\n`);
  for (const flag of ["--port=65536", "--port=http", "--port=", "--port", "--host=x", "a.csv"]) {
    expect(finish(flag), flag).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--help"),
    });
  }
});
