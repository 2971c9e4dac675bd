import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative links work under any path prefix.
  base: "./",
  build: {
    // The Content-Security-Policy allows no data: URLs.
    assetsInlineLimit: 0,
    license: { fileName: "licenses.txt" },
  },
  // A zone with daylight saving, in which local times differ from UTC.
  test: { env: { TZ: "America/New_York" } },
  server: { proxy: { "^/(v1|swagger|openapi)": "http://localhost:5080" } },
});
