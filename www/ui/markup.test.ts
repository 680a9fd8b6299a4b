import { expect, test } from "vitest";
import { parseMarkup } from "./markup";

test("terms may hold TeX, and TeX may hold brackets", () => {
  expect(parseMarkup("A [$\\Lambda$-path](lambda-path) on $[a, b](x)$.")).toEqual([
    "A ",
    { role: "lambda-path", words: [{ tex: "\\Lambda" }, "-path"] },
    " on ",
    { tex: "[a, b](x)" },
    ".",
  ]);
});

test("whatever is not markup stays text", () => {
  const text = "<b>[1, 2] (three) costs $4</b>";
  expect(parseMarkup(text)).toEqual([text]);
});
