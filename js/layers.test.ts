// The order of parts that docs/architecture.md gives: each uses only those before it.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";

const CRATE =
  "error limits order parallel geometry graph subdivision routing spanner scene formats lib wasm";
const PAGE =
  "data numbers core picture worker state app style ui panels construction lessons compare views Page main";
/** A lane knows the type of the worker that it calls, and none of its code. */
const ALLOWED = ["core uses worker: core/lane.ts"];

const partOf = (path: string) => path.split(/[./\\]/)[0]!;

function usesOfLaterParts(
  root: string,
  order: string,
  used: (file: string, code: string) => string[],
) {
  const parts = order.split(" ");
  const files = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /\.(rs|tsx?)$/.test(file) && !/^cli\/|tests?\.(rs|ts)$/.test(file));
  expect(parts).toEqual(expect.arrayContaining(files.map(partOf)));
  return files.flatMap((file) =>
    used(file, readFileSync(join(root, file), "utf8"))
      .filter((part) => parts.indexOf(part) > parts.indexOf(partOf(file)))
      .map((part) => `${partOf(file)} uses ${part}: ${file}`),
  );
}

const captured = (code: string, pattern: RegExp) =>
  [...code.matchAll(pattern)].map((match) => match[1]!);

test("the crate's modules depend one way", () => {
  expect(usesOfLaterParts("src", CRATE, (_, code) => captured(code, /crate::(\w+)::/g))).toEqual(
    [],
  );
});

test("the page's folders depend one way", () => {
  const uses = usesOfLaterParts("www", PAGE, (file, code) =>
    captured(code, /(?:from |import\(?\s*)"(\.[^"]+)"/g).map((path) =>
      partOf(relative("", join(dirname(file), path))),
    ),
  );
  expect(uses).toEqual(ALLOWED);
});
