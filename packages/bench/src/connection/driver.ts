/** The interface that every library serves and calls. sd-bus-peer.c has the same constants. */
export const INTERFACE = 'org.example.Bench1';
/** Where the method is served, and where the timed signals come from. */
export const PATH = '/org/example/Bench';
/** The string argument of `Greet(s name, u visits) -> s` and of `Tick(s name, u index)`. */
export const NAME = 'Maria';

/** The contender that shows what this option gains and costs. Every other figure is with default options. */
export const WITH_BATCH_READS = 'ours with batchReads';

/** The reply to `Greet`. */
export function greeting(name: string, visits: number): string {
  return (visits % 2 === 0 ? 'Hello ' : 'Welcome ') + name;
}

/** Calls `Greet` through a library's proxy. */
export type Greet<Result> = (name: string, visits: number) => Result;

/** One library on one connection, used through its typed, high-level API. */
export interface Driver {
  /** Serves the interface at `PATH`, and takes the name. */
  serve(service: string): Promise<void>;
  /** Serves the same implementation at one more path. */
  addObject?(path: string): unknown;
  /** Passes every served call through a middleware that does nothing else. */
  addMiddleware?(): void;
  proxy(service: string): Promise<Greet<PromiseLike<string>>>;
  blockingProxy?(service: string): Promise<Greet<string>>;
  /** Resolves once the bus routes `Tick` from that path. */
  listen(service: string, path: string, onTick: (name: string, index: number) => void): Promise<void>;
  /** Sends `count` ticks from `PATH`, and resolves once the bus has routed them. Only a counterpart needs it. */
  emit?(name: string, count: number): Promise<void>;
  close(): Promise<void>;
}

/** What each file in the drivers folder exports. */
export interface DriverModule {
  connect(address: string): Promise<Driver>;
}
