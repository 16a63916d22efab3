// Writes the torus of make.py as compressed glTF.
// Needs: npm install @gltf-transform/core @gltf-transform/extensions draco3dgltf gltfpack meshoptimizer
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";

import { Document, NodeIO } from "@gltf-transform/core";
import { ALL_EXTENSIONS, EXTMeshoptCompression, KHRDracoMeshCompression } from "@gltf-transform/extensions";
import draco from "draco3dgltf";
import { MeshoptEncoder } from "meshoptimizer";

const numbers = readFileSync("torus.txt", "utf8").trim().split(/\s+/).map(Number);
const count = numbers.length / 9;
const [positions, corners] = [numbers.slice(0, 3 * count), numbers.slice(3 * count)];
await MeshoptEncoder.ready;
const encoders = { "draco3d.encoder": await draco.createEncoderModule(), "meshopt.encoder": MeshoptEncoder };
const io = new NodeIO().registerExtensions(ALL_EXTENSIONS).registerDependencies(encoders);

/** With a skin, the mesh lies 1 too low, and two joints lift it by 4 and 0 with the weights 1/4 and 3/4. */
function torus(skinned, mode = 4, indices = corners) {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) => document.createAccessor().setBuffer(buffer).setType(type).setArray(array);
  const each = (values) => Array(count).fill(values).flat();
  const lowered = positions.map((x, k) => (skinned && k % 3 === 2 ? x - 1 : x));
  const primitive = document.createPrimitive().setMode(mode).setIndices(accessor("SCALAR", new Uint16Array(indices)));
  primitive.setAttribute("POSITION", accessor("VEC3", new Float32Array(lowered)));
  const node = document.createNode().setMesh(document.createMesh().addPrimitive(primitive));
  const scene = document.createScene().addChild(node);
  if (skinned) {
    const [root, joint] = [document.createNode(), document.createNode().setTranslation([0, 0, 4])];
    scene.addChild(root.addChild(joint));
    node.setSkin(document.createSkin().addJoint(root).addJoint(joint));
    primitive.setAttribute("JOINTS_0", accessor("VEC4", new Uint8Array(each([0, 1, 0, 0]))));
    primitive.setAttribute("WEIGHTS_0", accessor("VEC4", new Float32Array(each([0.75, 0.25, 0, 0]))));
  }
  return document;
}

async function compressed(name, document, extension, options = {}) {
  document.createExtension(extension).setRequired(true).setEncoderOptions(options);
  await io.write(name, document);
}

async function packed(name, document, flags) {
  await io.write("plain.glb", document);
  execFileSync("npx", ["gltfpack", "-i", "plain.glb", "-o", name, ...flags.split(" ")]);
}

await compressed("draco.glb", torus(false), KHRDracoMeshCompression);
await compressed("draco-skin.glb", torus(true), KHRDracoMeshCompression);
// Triangles in no order make the encoder spell its indices out.
const shuffled = corners.map((_, k) => corners[((Math.floor(k / 3) * 37) % (2 * count)) * 3 + (k % 3)]);
await compressed("meshopt-shuffled.glb", torus(false, 4, shuffled), EXTMeshoptCompression);
await compressed("meshopt-cloud.glb", torus(false, 0, [...Array(count).keys()].reverse()), EXTMeshoptCompression);
await packed("meshopt.glb", torus(false), "-c");
await packed("meshopt-exponential.glb", torus(false), "-cc -vpf");
await packed("meshopt-1.glb", torus(false), "-cz");
await packed("meshopt-1-floats.glb", torus(false), "-cz -noq");

// Two instances, the second turned so that it would cover the first, and 10 higher.
const instanced = torus(false);
const copy = instanced.createNode().setMesh(instanced.getRoot().listMeshes()[0]).setTranslation([0, 0, 10]);
instanced.getRoot().listScenes()[0].addChild(copy.setRotation([0, 0, Math.SQRT1_2, Math.SQRT1_2]));
await packed("meshopt-instances.glb", instanced, "-cc -mi");
rmSync("plain.glb");
rmSync("torus.txt");
