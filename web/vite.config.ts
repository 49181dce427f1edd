import { defineConfig } from "vite";

export default defineConfig({
  base: "/",
  build: {
    // Maven packs target/classes into the jar that the server reads the client from.
    outDir: "target/classes/client",
    emptyOutDir: true,
    // MapLibre alone is about a megabyte.
    chunkSizeWarningLimit: 1400,
  },
  worker: { format: "es" },
  // Host stays the page's own, since the server refuses a request whose Origin differs from its Host.
  server: { proxy: { "/api": { target: process.env.SFNPLAN_URL ?? "http://127.0.0.1:8080", changeOrigin: false } } },
});
