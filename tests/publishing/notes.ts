// Course notes in each tool, made of the command's snippets.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const AFTER = "The notes go on after the figure.";

type Tools = {
  folder: string;
  run: (program: string, ...args: string[]) => string;
  snippet: (target: string) => string;
};

/** Returns each page's path in the folder, by name. */
export function buildNotes({ folder, run, snippet }: Tools): Record<string, string> {
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const markdown = (target: string) =>
    `# Moats\n\nThe figure *follows*.\n\n${snippet(target)}\n${AFTER}\n`;

  for (const [name, from] of [
    ["element", "markdown"],
    ["element", "gfm"],
    ["iframe", "markdown"],
  ]) {
    write(`pandoc/${name}.md`, markdown(name));
    const out = `pandoc/${name}-${from}.html`;
    run("pandoc", "-s", "-f", from, "-M", "pagetitle=Moats", `pandoc/${name}.md`, "-o", out);
  }

  write("sphinx/conf.py", 'project = "Notes"\nextensions = ["myst_parser"]\n');
  const contents = ".. toctree::\n\n   markdown\n";
  write("sphinx/index.rst", `Moats\n=====\n\n${snippet("sphinx")}\n${AFTER}\n\n${contents}`);
  write("sphinx/markdown.md", markdown("element"));
  run("sphinx-build", "-q", "-W", "sphinx", "sphinx/html");

  // By default this theme fetches a highlighter from another site.
  write("mkdocs/mkdocs.yml", "site_name: Notes\ntheme:\n  name: mkdocs\n  highlightjs: false\n");
  write("mkdocs/docs/index.md", markdown("element"));
  run("mkdocs", "build", "-q", "--strict", "-f", "mkdocs/mkdocs.yml");

  return {
    pandoc: "pandoc/element-markdown.html",
    "pandoc-gfm": "pandoc/element-gfm.html",
    "pandoc-iframe": "pandoc/iframe-markdown.html",
    "sphinx-rst": "sphinx/html/index.html",
    "sphinx-markdown": "sphinx/html/markdown.html",
    mkdocs: "mkdocs/site/index.html",
  };
}
