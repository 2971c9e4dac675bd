// Sends the requests of a file of recorded answers to a running service, and prints them with that service's answers.
//   node record.mjs http://localhost:5080 answers-1.0/model.json
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const [service, file] = process.argv.slice(2);

function send({ url, body, log, accept = "*/*" }) {
  if (log) return fetch(service + url, { method: "POST", body: readFileSync(join(dirname(file), log)) });
  const headers = { Accept: accept, "Content-Type": "application/json" };
  return fetch(service + url, body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers });
}

const entries = [];
for (const { name, mean, request } of JSON.parse(readFileSync(file, "utf8"))) {
  const response = await send(request);
  const type = response.headers.get("Content-Type").split(";")[0];
  const text = await response.text();
  // The example log is no advice, and may change.
  const answer = type.endsWith("json") ? JSON.parse(text) : request.url.endsWith("/example") ? undefined : text;
  const members = Object.entries({ name, mean, request, status: response.status, type, answer });
  const lines = members.filter(([, value]) => value !== undefined).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  entries.push(`{\n${lines.join(",\n")}\n}`);
}
console.log(`[${entries.join(", ")}]`);
