/** A file as git's HEAD has it. */

import { execFile } from "node:child_process";
import { type FSWatcher, watch } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";

/** A copy in a scratch folder, which is saved again whenever a commit or a checkout changes it. */
export class HeadCopy {
  readonly path: string;
  private content?: Buffer;
  private watcher?: FSWatcher;
  private refreshing = Promise.resolve();

  static async of(file: string): Promise<HeadCopy> {
    const copy = new HeadCopy(file, await mkdtemp(join(tmpdir(), "frechetd-")));
    try {
      await mkdir(dirname(copy.path));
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
    // The filters turn a Git LFS pointer into the mesh.
    const content = await this.git("cat-file", "--filters", `HEAD:./${basename(this.file)}`);
    if (this.content?.equals(content)) return;
    await writeFile(join(this.folder, "draft"), content);
    await rename(join(this.folder, "draft"), this.path);
    this.content = content;
  }

  /** Git adds a line to HEAD's log just before HEAD moves, so the copy is taken a moment later. */
  private async followHead(): Promise<void> {
    const logs = resolve(dirname(this.file), (await this.git("rev-parse", "--git-path", "logs/HEAD")).toString().trim());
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

  private git(...words: string[]): Promise<Buffer> {
    const options = { cwd: dirname(this.file), encoding: "buffer", maxBuffer: 2 ** 32 } as const;
    return new Promise((done, fail) => {
      execFile("git", words, options, (error, output, errors) => {
        const cause = errors.toString().trim().replace(/^fatal: /, "") || error?.message;
        if (error) fail(new Error(`git has no HEAD version of ${basename(this.file)}: ${cause ?? ""}`));
        else done(output);
      });
    });
  }
}
