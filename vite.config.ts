import type { Plugin } from "vite";
import { defineConfig } from "vitest/config";

/** KaTeX lists each font in three formats; every browser that runs the page reads the first. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform(code, id) {
    if (!/katex[^/]*\.css/.test(id)) return null;
    return code.replaceAll(/,\s*url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, "");
  },
};

export default defineConfig({
  base: "./",
  plugins: [woff2Only],
  worker: { format: "es" },
  build: { target: "es2023" },
  optimizeDeps: { entries: ["index.html", "www/core/worker.ts"] },
  server: { watch: { ignored: ["**/target/**"] } },
  test: { include: ["www/**/*.test.ts"], testTimeout: 60_000 },
});
