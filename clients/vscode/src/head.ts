/** A file as git's HEAD has it. */

import { execFile } from "node:child_process";
import { type FSWatcher, watch } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve, sep } from "node:path";
import { unescape } from "node:querystring";

/** A copy in a scratch folder, with the buffers of a glTF file. It is saved again whenever a commit or a checkout changes it. */
export class HeadCopy {
  readonly path: string;
  /** What each copy holds, by its path. */
  private readonly contents = new Map<string, Buffer>();
  private watcher?: FSWatcher;
  private refreshing = Promise.resolve();

  static async of(file: string): Promise<HeadCopy> {
    const copy = new HeadCopy(file, await mkdtemp(join(tmpdir(), "frechetd-")));
    try {
      await copy.refresh();
      await copy.followHead();
      return copy;
    } catch (error) {
      copy.dispose();
      throw error;
    }
  }

  private constructor(
    private readonly file: string,
    private readonly folder: string,
  ) {
    this.path = join(folder, "HEAD", basename(file));
  }

  dispose(): void {
    this.watcher?.close();
    void this.refreshing.then(() => rm(this.folder, { recursive: true, force: true }));
  }

  private async refresh(): Promise<void> {
    const content = await this.read(basename(this.file));
    for (const name of buffersOf(content)) {
      // The daemon names one that is missing, or outside the model's folder.
      await this.read(name).then((buffer) => this.save(name, buffer), () => undefined);
    }
    await this.save(basename(this.file), content);
  }

  /** The filters turn a Git LFS pointer into the mesh. */
  private read(name: string): Promise<Buffer> {
    return git(this.file, "cat-file", "--filters", `HEAD:./${name}`);
  }

  private async save(name: string, content: Buffer): Promise<void> {
    const path = join(dirname(this.path), name);
    if (this.contents.get(path)?.equals(content) || !path.startsWith(join(this.folder, "HEAD", sep))) return;
    await mkdir(dirname(path), { recursive: true });
    await writeFile(join(this.folder, "draft"), content);
    await rename(join(this.folder, "draft"), path);
    this.contents.set(path, content);
  }

  /** Git adds a line to HEAD's log just before HEAD moves, so the copy is taken a moment later. */
  private async followHead(): Promise<void> {
    const logs = resolve(dirname(this.file), (await git(this.file, "rev-parse", "--git-path", "logs/HEAD")).toString().trim());
    let timer: NodeJS.Timeout | undefined;
    const refresh = () => (this.refreshing = this.refreshing.then(() => this.refresh()).catch(() => undefined));
    try {
      this.watcher = watch(dirname(logs), () => {
        clearTimeout(timer);
        timer = setTimeout(() => void refresh(), 300);
      }).on("error", () => undefined);
    } catch {
      // A repository that keeps no log is compared with the HEAD that it has now.
    }
  }
}

/** The files that a glTF file keeps its geometry in, by their paths from its folder. None for any other content. */
function buffersOf(content: Buffer): string[] {
  try {
    // A GLB file's JSON is its first chunk.
    const json = content.toString("latin1", 0, 4) === "glTF" ? content.subarray(20, 20 + content.readUInt32LE(12)) : content;
    const { buffers = [] } = JSON.parse(new TextDecoder().decode(json)) as { buffers?: { uri?: string }[] };
    return buffers.flatMap(({ uri }) => (uri && !uri.startsWith("data:") ? [unescape(uri)] : []));
  } catch {
    return [];
  }
}

/** Runs git in a file's folder. */
function git(file: string, ...words: string[]): Promise<Buffer> {
  const options = { cwd: dirname(file), encoding: "buffer", maxBuffer: 2 ** 32 } as const;
  return new Promise((done, fail) => {
    execFile("git", words, options, (error, output, errors) => {
      const cause = errors.toString().trim().replace(/^fatal: /, "") || error?.message;
      if (error) fail(new Error(`git has no HEAD version of ${basename(file)}: ${cause ?? ""}`));
      else done(output);
    });
  });
}
