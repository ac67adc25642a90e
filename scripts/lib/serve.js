// Serves dist/ on PORT, by default 8080, or on any free port if that one is taken.

import { serve } from "./static-server.js";

const site = await serve("dist", { port: Number(process.env.PORT ?? 8080) }).catch((error) => {
  if (error.code !== "EADDRINUSE") throw error;
  console.error(`Port ${error.port} is taken, so another is used.`);
  return serve("dist");
});
console.log(`Sudoku LP is at ${site.url.replace("127.0.0.1", "localhost")} (Ctrl+C stops it)`);
