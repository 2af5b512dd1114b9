import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { lookup } from "mrmime";

/**
 * A plain static host of the built page, with nothing outside `folder`. It sends what is put in `replaced` instead
 * of the file of that name. It does not compress, which takes longer than sending.
 */
export async function startHost(folder = "/") {
  const replaced = new Map();
  const server = createServer(async ({ url }, response) => {
    const { pathname } = new URL(url, "http://127.0.0.1");
    const name = pathname.startsWith(folder) && (pathname.slice(folder.length) || "index.html");
    const body = name && (replaced.get(name) ?? (await readFile(`dist/page/${name}`).catch(() => undefined)));
    response.writeHead(body ? 200 : 404, {
      "Content-Type": (body && lookup(name)) || "text/plain",
      "Cache-Control": "no-store",
    });
    response.end(body || "Not found.");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${folder}`,
    replaced,
    close: () => server.close().closeAllConnections(),
  };
}
