#!/usr/bin/env node
// The package's command: serves the built page to this computer alone.

import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const NAME = "steiner-spanner-page";
const HOST = "127.0.0.1";
const USUAL_PORT = 4870;
const SITE = fileURLToPath(new URL("../dist", import.meta.url));

const HELP = `Serves the Steiner spanner page to this computer alone, until Ctrl+C.

Usage: ${NAME} [--port N]

Options:
  -p, --port N   The port, or 0 for any free one [default: ${USUAL_PORT}, or any if that is busy]
  -h, --help     Print this help
  -V, --version  Print the version

The same page as one file, which needs no server:
  ${join(SITE, "steiner-spanner.html")}`;

const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

function fail(status, message) {
  console.error(`error: ${message}`);
  process.exit(status);
}

function readArguments() {
  const options = {
    port: { type: "string", short: "p" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "V" },
  };
  try {
    const { values } = parseArgs({ options });
    const { port = "0" } = values;
    if (/^\d+$/.test(port) && Number(port) <= 65535) return values;
    throw new Error(`the port must be a whole number from 0 to 65535, not “${port}”`);
  } catch (error) {
    return fail(2, `${error.message}\nSee ${NAME} --help.`);
  }
}

/** Every file by its address. A request is only looked up here, and never becomes a path. */
function readSite() {
  if (!existsSync(join(SITE, "index.html"))) fail(1, "the page is not built; run npm run build");
  const files = new Map();
  for (const name of readdirSync(SITE, { recursive: true })) {
    const path = join(SITE, name);
    if (!statSync(path).isFile()) continue;
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    files.set(encodeURI(`/${name.replaceAll(sep, "/")}`), { type, body: readFileSync(path) });
  }
  return files.set("/", files.get("/index.html"));
}

function answer(files, request, response) {
  const send = (status, { type = TYPES[".txt"], body }) => {
    response.writeHead(status, {
      allow: "GET, HEAD",
      "cache-control": "no-cache",
      "content-length": Buffer.byteLength(body),
      "content-type": type,
      "x-content-type-options": "nosniff",
    });
    response.end(body);
  };
  const file = files.get(request.url.split("?")[0]);
  if (!["GET", "HEAD"].includes(request.method)) send(405, { body: "Only GET and HEAD.\n" });
  else if (file) send(200, file);
  else send(404, { body: "There is no such file. The page is at /.\n" });
}

async function serve(chosenPort) {
  const files = readSite();
  const server = createServer((request, response) => answer(files, request, response));
  const listen = (port) => once(server.listen(port, HOST), "listening");
  const port = Number(chosenPort ?? USUAL_PORT);
  try {
    await listen(port);
  } catch (error) {
    const cause = { EADDRINUSE: "is in use", EACCES: "is not allowed" }[error.code];
    if (!cause) fail(1, `cannot listen on port ${port}: ${error.message}`);
    if (chosenPort) fail(1, `port ${port} ${cause}; choose another, or --port 0 for any free one`);
    console.error(`Port ${port} ${cause}, so another is taken.`);
    await listen(0);
  }
  console.log(`The page is at http://${HOST}:${server.address().port}/ (Ctrl+C stops it)`);
}

const { port, help, version } = readArguments();
if (help) console.log(HELP);
else if (version) {
  const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  console.log(`${NAME} ${manifest.version}`);
} else await serve(port);
