// The portal draws docs/guides itself, and a guide names the portal's buttons.
import { globSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { packageRoot } from "../../cli/paths.ts";

const read = (file) => readFileSync(join(packageRoot, file), "utf8");
const find = (...patterns) => globSync(patterns, { cwd: packageRoot });
const descend = (node) => [node, ...(node.children ?? []).flatMap(descend)];
const nodesOf = (guide, wanted?) =>
  descend(fromMarkdown(read(guide))).filter(({ type }) => !wanted || type === wanted);
const addresses = (guide, type) => nodesOf(guide, type).map(({ url }) => url);

const guides = find("docs/guides/*.md");
const pictures = find("docs/images/*.png").map((file) => `../images/${basename(file)}`);
const sources = find("web/src/**/*.{ts,tsx}", "programs/default/**/*.yaml").map(read).join("\n");

describe.each(guides)("%s", (guide) => {
  test("shows only pictures that exist, each with a description", () => {
    const shown = nodesOf(guide, "image");
    expect(shown).not.toEqual([]);
    expect(shown.filter(({ url, alt }) => !pictures.includes(url) || !alt)).toEqual([]);
  });

  test("has the pictures of its other language", () => {
    const other = guide.replace(/(\.es)?\.md$/, (_, es) => (es ? ".md" : ".es.md"));
    expect(addresses(guide, "image")).toEqual(addresses(other, "image"));
  });

  test("uses only what the portal draws, and links only to guides", () => {
    const drawn = "root heading paragraph text strong list listItem link image".split(" ");
    expect(nodesOf(guide).filter(({ type }) => !drawn.includes(type))).toEqual([]);
    const names = guides.map((file) => basename(file));
    expect(addresses(guide, "link").filter((url) => !names.includes(url))).toEqual([]);
  });

  test("puts in bold only what a page says", () => {
    const names = nodesOf(guide, "strong").map(({ children }) => children[0].value);
    const isSaid = (name) =>
      [`"${name}"`, `: ${name},`, `: ${name} }`].some((text) => sources.includes(text));
    expect(names.map((name) => name.replaceAll("\n", " ")).filter((name) => !isSaid(name))).toEqual(
      [],
    );
  });
});

test("every picture is shown somewhere", () => {
  const pages = find("README.md", "docs/**/*.md").map(read).join("\n");
  expect(pictures.filter((picture) => !pages.includes(picture.slice(2)))).toEqual([]);
});
