import { defineConfig } from "vite";

export default defineConfig({
  // Relative links work under any path prefix.
  base: "./",
  build: {
    // The Content-Security-Policy allows no data: URLs.
    assetsInlineLimit: 0,
    license: { fileName: "licenses.txt" },
  },
  server: { proxy: { "^/(v1|swagger|openapi)": "http://localhost:5080" } },
});
