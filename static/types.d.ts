/** Go's runtime, which the build puts in front of boot.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** What boot.js leaves for the Go page. Go fills in the callbacks. */
interface Boot {
  /** Starts a worker, by default on the page's own module. */
  spawn(module?: WebAssembly.Module): Worker;
  /** Gives the module for workbooks and PDF, and tells the share of it that has arrived. */
  formats(progress: (share: number) => void): Promise<WebAssembly.Module>;
  sizeObserver(hear: (size: DOMRectReadOnly) => void): ResizeObserver;
  /** Gives each element the style in its data-style. */
  applyStyles(): void;
  /** Go calls the first just before go-app starts, and the second once that has drawn the page. */
  shelter(): void;
  mounted(): void;
  /** Notes what is on show, for Back. */
  record(view: string, dialog: boolean): void;
  /** Back or Forward leads to a view, with no dialog. */
  onReturn?: (view: string) => void;
  persist(): void;
  /** Go calls it once the first layout is drawn. */
  keepOffline(): void;
  file(name: string): Promise<Uint8Array>;
  link: string;
  onLink?: (fragment: string) => void;
  update?: () => void;
  onUpdate?: () => void;
  ready(solve: Solve): void;
}

/** The site that a page came from. */
interface Hosted {
  /** The addresses of boot.js and of its folder. */
  script: string;
  site: string;
  version: string;
  /** What the build has written into both modules. */
  mark: string;
  sizes: Record<string, { zipped: number; unzipped: number }>;
  /** The browser's cache is not to be trusted. */
  afresh?: boolean;
}

interface Download {
  bytes: Uint8Array<ArrayBuffer>;
  headers: Headers;
}

/** An entry of the tab's history. */
interface Place {
  /** Counts from 1, and so tells Back from Forward. */
  depth: number;
  view: string;
  dialog: boolean;
  /** It shows the same as the entry before it. */
  spent: boolean;
}

type Solve = (text: string, options?: Record<string, string | number | boolean>) => Promise<object>;

declare var bandaBoot: Boot;
declare var banda: { solve: Solve };

/** What the build puts in front of sw.js: the SHA-256 digests that each file may have. The page has none. */
declare const RELEASE: { version: string; files: Record<string, string[]> };
