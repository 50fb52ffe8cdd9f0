import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { packageRoot } from "../../cli/paths.ts";

const read = (file) => readFileSync(join(packageRoot, file), "utf8");
const exists = (file) => existsSync(join(packageRoot, file));
const find = (...patterns) => globSync(patterns, { cwd: packageRoot });
const pages = find("*.md", "{docs,examples,programs,sql,test}/**/*.md", "web/*.md");

const descend = (node) => [node, ...(node.children ?? []).flatMap(descend)];
const nodesOf = (text) => descend(fromMarkdown(text));

/** As GitHub makes them: lower case, without punctuation, and numbered when repeated. */
function anchorsOf(text) {
  const slugs = nodesOf(text)
    .filter(({ type }) => type === "heading")
    .map((heading) =>
      descend(heading)
        .map(({ value }) => value ?? "")
        .join(""),
    )
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );
  return slugs.map((slug, n) => {
    const earlier = slugs.slice(0, n).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function relativeLinks(text) {
  return nodesOf(text)
    .flatMap(({ type, url, value }) =>
      type === "html"
        ? [...value.matchAll(/(?:src|href)="(.*?)"/g)].map(([, link]) => link)
        : (url ?? []),
    )
    .filter((link) => !/^\w+:/.test(link));
}

function brokenLinks(page, text) {
  return relativeLinks(text).filter((link) => {
    const [path, anchor] = link.split("#");
    const target = join(dirname(page), path);
    if (path && !exists(target)) return true;
    return anchor !== undefined && !anchorsOf(path ? read(target) : text).includes(anchor);
  });
}

test("every relative link and anchor resolves", () => {
  expect(pages).toEqual(expect.arrayContaining(["README.md", "docs/develop/api.md"]));
  const broken = pages.flatMap((page) =>
    brokenLinks(page, read(page)).map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("a missing page, anchor or picture is found, and code is left alone", () => {
  const text = [
    "# A `b`, c",
    "[ok](#a-b-c) [ok](develop/api.md#limits) [ok](https://example.org) `[ok](code.md)`",
    '[x](api.md) [x](develop/api.md#none) [x](#none) <img src="none.png">',
  ].join("\n\n");
  expect(brokenLinks("docs/page.md", text)).toEqual([
    "api.md",
    "develop/api.md#none",
    "#none",
    "none.png",
  ]);
});

test("the index lists every page", () => {
  const listed = relativeLinks(read("docs/README.md")).map((link) => join("docs", link));
  expect(find("docs/*/*.md").filter((page) => !listed.includes(page))).toEqual([]);
});

test("every page that the code or a message names exists", () => {
  const sources = find(
    ".env.example",
    "{bench,cli,formats,gateway,scripts,sql,tasks,web/src}/**/*.{ts,tsx,sql}",
  );
  const named = sources.flatMap((file) => read(file).match(/\bdocs\/[\w/-]+\.md/g) ?? []);
  expect(named).not.toEqual([]);
  expect(named.filter((page) => !exists(page))).toEqual([]);
});
