import wasmUrl from "../../pkg/steiner_spanner_bg.wasm?url";
import { Lane } from "./lane";
import type { Catalog } from "./types";

/** The compiled core, shared by everything on the page. */
export interface Core {
  catalog: Catalog;
  /** For work that is over at once: one direction's stages, presets, files. */
  stages: Lane;
  /** For whole graphs. */
  graphs: Lane;
  /** A further worker, for a long job that must hold up neither of those. Close it afterwards. */
  newLane(): Lane;
}

async function compile() {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
  // Streaming needs the right content type, which not every static host sends.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export async function loadCore(): Promise<Core> {
  const module = await compile();
  const newLane = () =>
    new Lane(() => {
      const worker = new Worker(new URL("worker.ts", import.meta.url), { type: "module" });
      worker.postMessage({ module });
      return worker;
    });
  const [stages, graphs] = [newLane(), newLane()];
  stages.warm();
  graphs.warm();
  return { catalog: await stages.run((core) => core.catalog()), stages, graphs, newLane };
}
