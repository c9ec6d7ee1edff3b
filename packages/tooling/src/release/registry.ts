import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pack } from '../consumer/tarballs.js';
import { run } from '../run.js';
import type { Manifest } from '../workspace.js';

/** As much of an npm registry as installing needs, on a loopback port. It ends with this process. */
export interface Registry {
  readonly url: string;
  /** Packs the package in a folder, offers it as the latest version, and gives the manifest that was packed. */
  publish(folder: string): Promise<Manifest>;
}

/** Starts an empty registry. */
export async function startRegistry(): Promise<Registry> {
  const files = new Map<string, string | Buffer>();
  const server = createServer((request, response) => {
    const body = files.get(decodeURIComponent(request.url!));
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': 'application/json' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const published: Record<string, Record<string, object>> = {};
  return {
    url,
    async publish(folder) {
      const tarball = await pack(folder);
      const manifest = JSON.parse(await run(['tar', '-xzOf', tarball, 'package/package.json'], { cwd: folder }));
      const { name, version } = manifest as Manifest;
      const path = `/${name}/-/${version}.tgz`;
      published[name] = { ...published[name], [version]: { ...manifest, dist: { tarball: url + path } } };
      files.set(path, readFileSync(tarball));
      files.set(`/${name}`, JSON.stringify({ name, 'dist-tags': { latest: version }, versions: published[name] }));
      return manifest;
    },
  };
}
