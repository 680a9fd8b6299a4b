import coreUrl from "../../pkg/core.wasm?url";
import readerUrl from "../../pkg/reader.wasm?url";
import { Lane } from "./lane";
import type { Catalog, Reading } from "./types";

/** The compiled core, shared by everything on the page. */
export interface Core {
  catalog: Catalog;
  /** For work that is over at once: one direction's stages, and presets. */
  stages: Lane;
  /** For whole graphs. */
  graphs: Lane;
  /** A further worker, for a long job that must hold up neither of those. Close it afterwards. */
  newLane(): Lane;
  /** Reads a file of points, in a worker that lasts only as long as that. */
  read(file: Blob): Promise<Reading>;
}

async function compile(url: string) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
  // Streaming needs the right content type, which not every static host sends.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** The reader is fetched this many milliseconds after the start, unless a file comes sooner. */
const READER_DELAY = 3000;

const laneOf = (module: WebAssembly.Module) =>
  new Lane(() => {
    const worker = new Worker(new URL("worker.ts", import.meta.url), { type: "module" });
    worker.postMessage({ module });
    return worker;
  });

let reader: Promise<WebAssembly.Module> | undefined;

function loadReader() {
  if (!reader) {
    reader = compile(readerUrl);
    // The next file tries again.
    reader.catch(() => (reader = undefined));
  }
  return reader;
}

async function read(file: Blob) {
  const lane = laneOf(await loadReader());
  return lane.run((core) => core.read(file)).finally(() => lane.close());
}

export async function loadCore(): Promise<Core> {
  const module = await compile(coreUrl);
  const newLane = () => laneOf(module);
  const [stages, graphs] = [newLane(), newLane()];
  stages.warm();
  graphs.warm();
  const catalog = await stages.run((core) => core.catalog());
  setTimeout(loadReader, READER_DELAY);
  return { catalog, stages, graphs, newLane, read };
}
