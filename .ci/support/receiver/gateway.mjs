// Stands in for an SMS gateway. It fails its first request, and prints each later one as a line of JSON.
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

let hasFailed = false;

createServer(async (request, response) => {
  const sms = await json(request);
  if (hasFailed) console.log(JSON.stringify(sms));
  response.writeHead(hasFailed ? 202 : 500).end();
  hasFailed = true;
}).listen(process.env.PORT, "127.0.0.1");
