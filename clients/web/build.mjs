// Bundles src/ and its libraries into dist/page.js, which the crate embeds. With --check, fails if that file is stale.
import { readFile, writeFile } from "node:fs/promises";
import process from "node:process";
import { build } from "esbuild";

const folder = import.meta.dirname;
const read = (path) => readFile(`${folder}/${path}`, "utf8");
const notice = async (name) => {
  const { version } = JSON.parse(await read(`node_modules/${name}/package.json`));
  return `Includes ${name} ${version}:\n\n${(await read(`node_modules/${name}/LICENSE`)).trim()}`;
};
const notices = await Promise.all(["three", "three-mesh-bvh"].map(notice));
const { outputFiles } = await build({
  absWorkingDir: folder,
  entryPoints: ["src/main.ts"],
  bundle: true,
  minify: true,
  target: "es2022",
  legalComments: "none",
  banner: { js: `/*! Built by clients/web/build.mjs of frechetd.\n\n${notices.join("\n\n")}\n*/` },
  write: false,
});
const script = outputFiles[0].text;
if (/<\/script|<!--/i.test(script)) {
  throw new Error("the script cannot stand inside a <script> element");
}
if (!process.argv.includes("--check")) {
  await writeFile(`${folder}/dist/page.js`, script);
} else if (script !== (await read("dist/page.js"))) {
  throw new Error("dist/page.js is stale: run `npm run build` in clients/web/");
}
