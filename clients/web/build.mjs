// Bundles src/ and three.js into dist/page.js, which the crate embeds. With --check, fails if that file is stale.
import { readFile, writeFile } from "node:fs/promises";
import process from "node:process";
import { build } from "esbuild";

const folder = import.meta.dirname;
const read = (path) => readFile(`${folder}/${path}`, "utf8");
const { version } = JSON.parse(await read("node_modules/three/package.json"));
const licence = (await read("node_modules/three/LICENSE")).trim();
const { outputFiles } = await build({
  absWorkingDir: folder,
  entryPoints: ["src/main.ts"],
  bundle: true,
  minify: true,
  target: "es2022",
  legalComments: "none",
  banner: { js: `/*! Built by clients/web/build.mjs of frechetd. Includes three.js ${version}:\n\n${licence}\n*/` },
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
