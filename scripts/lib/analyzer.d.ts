// The analyzer's own types leave out its programmatic interface. This is the part that we use.
declare module '@custom-elements-manifest/analyzer' {
  export interface Documented {
    name: string;
    description?: string;
    type?: { text: string };
  }

  export interface Declaration extends Documented {
    tagName?: string;
    summary?: string;
    attributes?: Documented[];
    events?: Documented[];
    cssProperties?: Documented[];
  }

  export interface Manifest {
    modules: { path: string; declarations: Declaration[] }[];
  }

  export const ts: typeof import('typescript');
  export function create(options: {
    modules: unknown[];
    plugins: unknown[];
    context: { dev: boolean };
  }): Manifest;
}

declare module '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js' {
  export function litPlugin(): unknown[];
}
