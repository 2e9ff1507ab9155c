import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { mkdir, rm, stat, unlink } from 'node:fs/promises';
import { connect, createServer, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { hashBytes } from '../blobs/blobs.js';
import { codeOf, ifMissing } from '../errors.js';

const LONGEST_SOCKET_PATH = 100;
const LONGEST_TAKEOVER_MS = 2000;

/**
 * A lock that ends with its process, however that dies: a listening socket in the locked folder.
 * Unlike a process id in a file, it also holds between containers that share the folder.
 */
export class ProcessLock {
  private readonly address: string;
  private readonly descriptor?: number;
  private readonly peers = new Set<Socket>();
  private server?: Server;
  private message?: string;

  constructor(
    private readonly folder: string,
    private readonly name: string,
  ) {
    this.address = join(folder, name);
    if (process.platform === 'win32') {
      this.address = `\\\\.\\pipe\\lintel-${hashBytes(this.address)}`;
    } else if (Buffer.byteLength(this.address) > LONGEST_SOCKET_PATH) {
      if (process.platform !== 'linux')
        throw new Error(`The path ${folder} is too long. Set a shorter LINTEL_HOME.`);
      this.descriptor = openSync(folder, 'r');
      this.address = `/proc/self/fd/${this.descriptor}/${name}`;
    }
  }

  /** Takes the lock and gives undefined, or gives a connection to its holder, which closes when that lets go. */
  async take(): Promise<Socket | undefined> {
    while (!(await this.listen())) {
      const holder = await this.callHolder();
      if (holder) return holder;
      await this.removeStale();
    }
    return undefined;
  }

  /** What the holder says to each process that calls, now or later. */
  publish(message: string): void {
    this.message = message;
    for (const peer of this.peers) peer.write(message);
  }

  release(): void {
    this.server?.close();
    for (const peer of this.peers) peer.destroy();
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }

  private async listen(): Promise<boolean> {
    const server = createServer((peer) => {
      this.peers.add(peer);
      peer.on('error', () => {}).on('close', () => this.peers.delete(peer));
      if (this.message) peer.write(this.message);
    });
    try {
      await once(server.listen(this.address), 'listening');
    } catch (error) {
      if (codeOf(error) === 'EADDRINUSE') return false;
      throw error;
    }
    this.server = server;
    return true;
  }

  private async callHolder(): Promise<Socket | undefined> {
    const socket = connect(this.address).on('error', () => {});
    try {
      await once(socket, 'connect');
      return socket;
    } catch (error) {
      if (['ECONNREFUSED', 'ECONNRESET', 'ENOENT', 'ENOTSOCK'].includes(String(codeOf(error))))
        return undefined;
      throw error;
    }
  }

  /** One process at a time, or the second would remove the socket that the first has just made. */
  private async removeStale(): Promise<void> {
    const turn = join(this.folder, `${this.name}.takeover`);
    if (await mkdir(turn, { recursive: true })) {
      // Not `stat` or `rm`: having just seen a socket, Node 20 may stop resolving the symlinks in module paths.
      const present = existsSync(this.address);
      const holder = await this.callHolder();
      holder?.destroy();
      if (present && !holder) await unlink(this.address).catch(ifMissing);
    } else {
      const taken = await stat(turn).catch(ifMissing);
      if (!taken || Math.abs(Date.now() - taken.mtimeMs) < LONGEST_TAKEOVER_MS) return sleep(20);
    }
    await rm(turn, { recursive: true, force: true });
  }
}
