import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";
import { translatable } from "./texts.ts";

/** The gateway sends these as they are, so it never compresses on a request. */
const precompress: Plugin = {
  name: "precompress",
  writeBundle({ dir }, bundle) {
    for (const name of Object.keys(bundle).filter((name) => !name.endsWith(".png"))) {
      const file = join(dir!, name);
      const bytes = readFileSync(file);
      writeFileSync(`${file}.gz`, gzipSync(bytes, { level: 9 }));
      writeFileSync(`${file}.br`, brotliCompressSync(bytes));
    }
  },
};

/** The design system has a malformed media query for Internet Explorer, which the minifier refuses. */
const dropExplorerRules = {
  postcssPlugin: "drop-explorer-rules",
  AtRule(rule: { params: string; remove(): void }) {
    if (/min-width: 0(\\|\W\))/.test(rule.params)) rule.remove();
  },
};

const gateway = { target: `http://127.0.0.1:${process.env.PORT ?? 4000}`, ws: true };

export default defineConfig({
  root: import.meta.dirname,
  plugins: [translatable, precompress],
  // The content security policy refuses data: URLs.
  build: {
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  css: {
    preprocessorOptions: { scss: { quietDeps: true } },
    postcss: { plugins: [dropExplorerRules] },
  },
  server: {
    proxy: {
      "^/(graphql|files|person-data|exports|imports|convert|languages)\\b": gateway,
      "^/reports/\\w+\\.": gateway,
    },
  },
});
