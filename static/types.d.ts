/** Go's runtime, which the build puts in front of boot.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** What boot.js leaves for the Go page. Go fills in the callbacks. */
interface Boot {
  spawn(): Worker;
  file(name: string): Promise<Uint8Array>;
  link: string;
  onLink?: (fragment: string) => void;
  update?: () => void;
  onUpdate?: () => void;
  ready(solve: Solve): void;
}

type Solve = (text: string, options?: Record<string, string | number | boolean>) => Promise<object>;

declare var bandaBoot: Boot;
declare var banda: { solve: Solve };

/** What the build puts in front of sw.js: each file's digest, or "" for the page, which some hosts rewrite. */
declare const RELEASE: { version: string; files: Record<string, string> };
