// Runs every JavaScript example in the manual, in a folder where the package is installed.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const manual = readFileSync("docs/packages.md", "utf8");
const examples = [...manual.matchAll(/^```js\n([^]*?)^```/gm)].map((match) => match[1]!);

test("the manual has examples", () => expect(examples.length).toBeGreaterThan(3));

test.each(examples)("example %# prints what its comments say", (code) => {
  const cwd = mkdtempSync(join(tmpdir(), "example-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(process.cwd(), join(cwd, "node_modules", "steiner-spanner"), "junction");
  writeFileSync(join(cwd, "towns.csv"), "name,x,y\nmill,0,0\nford,4,1\nwell,1,3\nkeep,5,5\n");
  writeFileSync(join(cwd, "example.mjs"), code);
  const env = { ...process.env, FORCE_COLOR: "0" };
  const printed = execFileSync(process.execPath, ["example.mjs"], { cwd, env, encoding: "utf8" });
  const promised = [...code.matchAll(/console\.log\(.*\/\/ (.*)/g)].map((match) => match[1]);
  expect(printed.trimEnd().split("\n")).toEqual(promised);
});
