import { preview } from 'vite';

export interface Server {
  url: string;
  close(): Promise<void>;
}

/** Serves a folder on loopback, at the first free port from the one given. */
export async function serve(folder: string, port: number): Promise<Server> {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'warn',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}
