import sirv from "sirv";
import type { Handler } from "./respond.ts";

const HEADERS = {
  "content-security-policy": [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "cross-origin-opener-policy": "same-origin",
  "referrer-policy": "same-origin",
};

/** Serves the built portal in `folder`. A browser that asks for any other page gets index.html. */
export function makePortalHandler(folder: string, notFound: Handler): Handler {
  const serve = sirv(folder, {
    brotli: true,
    gzip: true,
    etag: true,
    setHeaders(response, path) {
      response.setHeaders(new Map(Object.entries(HEADERS)));
      // An asset's name holds its hash. The page is never kept, so Back cannot bring up someone's answers.
      if (path.startsWith("/assets/")) {
        response.setHeader("cache-control", "public, max-age=31536000, immutable");
      }
    },
  });
  return (request, response) => {
    const { method, url = "/", headers } = request;
    if (method !== "GET" && method !== "HEAD") return notFound(request, response);
    if (!url.startsWith("/assets/")) {
      const isPage = /^\/(\?|$)/.test(url) || headers.accept?.includes("text/html");
      if (!isPage) return notFound(request, response);
      request.url = "/index.html";
    }
    delete headers.range; // The files are small, and a range of a compressed one is of no use.
    serve(request, response, () => void notFound(request, response));
  };
}
