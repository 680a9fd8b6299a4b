// Installs each package as a user would, outside the checkout, and builds a spanner with it.
// Compiled dependencies are shared between the installs; the project's own code never is.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { fail, root, run, targetFolder, tool } from "./shell.js";

const NAME = "steiner-spanner";
const POINTS = "name,x,y\nmill,0,0\nford,4,1\nwell,1,3\nkeep,5,5\nbarn,2.5,-2\n";

const PROGRAM = `
import { build, readPoints } from "${NAME}";
console.log(JSON.stringify(build(readPoints(${JSON.stringify(POINTS)}), { epsilon: 0.2 })));
`;

const TYPED_PROGRAM = `
import { build, type Graph } from "${NAME}";
const graph: Graph = build([[0, 0], [1, 1]], { method: "greedy" });
export const stretch: number = graph.stretch;
// @ts-expect-error
build([[0, 0]], { method: "best" });
`;

function checkSpanner(json) {
  const { terminals, edges, steiner_points, stretch } = JSON.parse(json);
  assert.equal(terminals.length, 5);
  assert.ok(steiner_points > 0 && edges.length >= 4 + steiner_points);
  assert.ok(stretch >= 1 && stretch <= 1.2);
}

/** A repository of the files as they are now, committed or not, with nothing generated in it. */
function gitUrl(folder) {
  const cwd = join(folder, "repository");
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of run("git", list, { capture: true }).split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(cwd, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
  run("git", ["init", "--quiet", "--initial-branch=main"], { cwd });
  run("git", ["add", "--all"], { cwd });
  run("git", [...author, "commit", "--quiet", "--no-gpg-sign", "--message=Snapshot"], { cwd });
  return pathToFileURL(cwd).href;
}

async function checkServer(command) {
  const server = spawn(command, ["--port=0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const [address] = /http:\S+/.exec(line);
    const page = await (await fetch(address)).text();
    for (const file of [/src="([^"]+)"/.exec(page)[1], `${NAME}.html`]) {
      const { status } = await fetch(new URL(file, address), { method: "HEAD" });
      assert.equal(status, 200, file);
    }
  } finally {
    server.kill();
  }
}

async function withNpm(source, { folder, env }) {
  const cwd = join(folder, "user");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", source], { cwd, env });
  writeFileSync(join(cwd, "main.js"), PROGRAM);
  checkSpanner(run("node", ["main.js"], { cwd, capture: true }));

  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [] };
  writeFileSync(join(cwd, "typed.ts"), TYPED_PROGRAM);
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  tool("tsc", "--project", cwd);
  await checkServer(join(cwd, "node_modules", ".bin", `${NAME}-page`));
}

function withCargo(source, { folder, quick }) {
  const flags = [`--root=${folder}`, `--target-dir=${join(targetFolder, "installs")}`];
  run("cargo", ["install", "--locked", ...flags, ...(quick ? ["--debug"] : []), ...source], {
    cwd: folder,
  });
  writeFileSync(join(folder, "towns.csv"), POINTS);
  const command = join(folder, "bin", NAME);
  checkSpanner(run(command, ["build", "towns.csv", "--eps=0.2"], { cwd: folder, capture: true }));
}

const fileIn = (folder, ending) =>
  join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(ending)),
  );

/** Cargo goes by dates, and would take a snapshot's build for that of files edited meanwhile. */
function outdateOwnCrates() {
  const now = new Date();
  for (const file of ["src/lib.rs", "xtask/src/main.rs"]) utimesSync(join(root, file), now, now);
}

const CHECKS = {
  "npm-pack"(setting) {
    const { folder, env } = setting;
    run("npm", ["pack", "--loglevel=warn", `--pack-destination=${folder}`], { env });
    return withNpm(fileIn(folder, ".tgz"), setting);
  },
  "npm-git"(setting) {
    process.on("exit", outdateOwnCrates);
    return withNpm(`git+${gitUrl(setting.folder)}`, setting);
  },
  "cargo-package"(setting) {
    const { folder } = setting;
    // Installing the archive is the verification.
    const flags = ["--locked", "--allow-dirty", "--no-verify", `--target-dir=${folder}`];
    run("cargo", ["package", `--package=${NAME}`, ...flags]);
    // With the archive's fixed dates (-m drops them), Cargo would take an earlier build as fresh.
    const archive = fileIn(join(folder, "package"), ".crate");
    const cwd = join(folder, "unpacked");
    mkdirSync(cwd);
    run("tar", ["-xzmf", archive, "--strip-components=1"], { cwd });
    withCargo([`--path=${cwd}`], setting);
  },
  "cargo-git": (setting) => withCargo([`--git=${gitUrl(setting.folder)}`, NAME], setting),
};

/** `only` names the checks to run; none means all. */
export async function checkInstalls({ quick, only }) {
  const names = Object.keys(CHECKS);
  if (only.some((name) => !names.includes(name))) fail(`The checks are: ${names.join(", ")}.`);
  const scratch = mkdtempSync(join(tmpdir(), `${NAME}-`));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  const env = { CARGO_TARGET_DIR: targetFolder, STEINER_SPANNER_QUICK: quick ? "1" : "" };
  for (const name of only.length > 0 ? only : names) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    await CHECKS[name]({ folder, env, quick });
    console.log(`${name}: installed, and built a spanner`);
  }
}
