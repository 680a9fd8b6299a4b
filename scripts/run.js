// What `npm start`, `npm test` and the others do, each with its own set-up.
// `--quick` picks the quick WebAssembly build; other arguments go to the task's last program.

import { findChromium } from "./browser.js";
import { fail, output, run, tool, unlessFresh } from "./shell.js";
import { buildWasm } from "./wasm.js";

const [name, ...given] = process.argv.slice(2);
const quick = given.includes("--quick");
const rest = given.filter((argument) => argument !== "--quick");

function inBrowser(project) {
  if (!findChromium()) tool("playwright", "install", "chromium");
  tool("vite", "build", "--logLevel=warn");
  tool("playwright", "test", `--project=${project}`, ...rest);
}

const tasks = {
  wasm() {},
  start() {
    tool("vite", ...(process.stdout.isTTY ? ["--open"] : []), ...rest);
  },
  build() {
    tool("vite", "build", ...rest);
  },
  test() {
    run("cargo", ["test", "--workspace"]);
    tool("vitest", "run");
    inBrowser("tests");
  },
  e2e() {
    inBrowser("tests");
  },
  bench() {
    inBrowser("bench");
  },
  lint() {
    run("cargo", ["fmt", "--all", "--check"]);
    run("cargo", ["clippy", "--workspace", "--all-targets", "--all-features", "--", "-Dwarnings"]);
    tool("prettier", "--check", "www", "e2e", "scripts", "*.ts", "index.html");
    tool("oxlint", "--deny-warnings");
    tool("tsc");
  },
};

if (!Object.hasOwn(tasks, name)) fail(`The tasks are: ${Object.keys(tasks).join(", ")}.`);
if (!output("cargo", ["--version"]))
  fail("Rust is needed: see https://www.rust-lang.org/tools/install");
unlessFresh({ stamp: "node_modules/.stamp", inputs: ["package-lock.json"] }, () =>
  run("npm", ["ci", "--include=dev", "--ignore-scripts"]),
);
buildWasm({ quick });
tasks[name]();
