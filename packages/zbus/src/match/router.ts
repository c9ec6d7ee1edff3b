import type { ZbusError } from '../errors/zbus-error.js';
import { all, type Operation, type Reject } from '../link/operation.js';
import type { Frame } from '../message/frame.js';
import { BUS_NAME } from '../message/header.js';
import { type BusRules, type Release, releaseOnce } from './bus-rules.js';
import { ruleText } from './format-rule.js';
import { Matcher } from './matcher.js';
import type { NameOwners, OwnerWatch } from './name-owners.js';
import { RouteTable } from './route-table.js';
import type { MatchRule } from './rule.js';

/** A wish for messages. */
export interface RouteRequest {
  /** Which messages are delivered. It has been checked. */
  readonly rule: MatchRule;
  /**
   * What the bus is asked for: the rule `exact`ly; the rule for `any-path`, which others can share; the exact rule
   * until `many` paths have one each; or `nothing`, for messages that come anyway.
   */
  readonly ask: 'exact' | 'any-path' | 'many' | 'nothing';
  /** Whether the program will see the message whole, and so may answer a call. */
  readonly raw?: boolean;
  deliver(frame: Frame): void;
  /** The sender's name has changed hands. */
  readonly ownerChanged?: (owner: string | undefined) => void;
  /** The route has been removed from outside: because the connection is over, or with an error of its own. */
  end(error?: ZbusError): void;
}

/** What the program's message streams made of a call: none got it, one got it, or one asked for calls and got it. */
export type Claim = 'none' | 'seen' | 'claimed';

/** What a router needs on a bus. */
export interface RouterBus {
  readonly rules: BusRules;
  readonly owners: NameOwners;
  isOurs(name: string | undefined): boolean;
}

interface Route {
  readonly rule: MatchRule;
  readonly request: RouteRequest;
  readonly matcher: Matcher;
  readonly sender: string | undefined;
  readonly destination: string | undefined;
  /** The number of the last message before it was added, which may still be under way and is not for it. */
  readonly since: number;
  watch: OwnerWatch | undefined;
  readonly release: Release;
}

/** After this many paths have a rule each for one signal, further ones share one: the bus searches its rules one by one. */
const MANY_PATHS = 32;

/** Delivers each incoming message to the routes that it matches, and keeps the bus sending what they want. */
export class Router {
  /** Whether the bus may be sending messages that are meant for others. */
  eavesdrops = false;
  private readonly bus: RouterBus | undefined;
  private readonly table = new RouteTable<Route>();
  /** How many exact rules there are, by the text of the rule without its path. */
  private readonly exactRules = new Map<string, number>();
  private readonly counter: { readonly messagesReceived: number };
  private claim: Claim = 'none';
  private overheard = false;

  constructor(counter: { readonly messagesReceived: number }, bus: RouterBus | undefined) {
    this.counter = counter;
    this.bus = bus;
  }

  get size(): number {
    return this.table.all.size;
  }

  /** Adds a route, and calls back once the bus sends its messages. After a failure the caller releases it. */
  add(request: RouteRequest, resolve: () => void, reject: Reject): Release {
    const { rule } = request;
    const { sender, destination } = rule;
    const { bus } = this;
    const holds: Release[] = [];
    const release = releaseOnce((done) => {
      this.table.delete(route);
      all(
        holds.map((hold) => (released) => hold(released)),
        done,
        done,
      );
    });
    const route: Route = {
      rule,
      request,
      matcher: new Matcher(rule),
      sender,
      destination,
      since: this.counter.messagesReceived,
      watch: undefined,
      release,
    };
    this.table.add(route);
    if (rule.eavesdrop) this.eavesdrops = true;
    const steps: Operation<void>[] = [];
    if (
      bus !== undefined &&
      sender !== undefined &&
      sender !== BUS_NAME &&
      (!sender.startsWith(':') || request.ownerChanged)
    ) {
      steps.push((known, failed) => {
        holds.push(bus.owners.watch(sender, request.ownerChanged, known, failed));
        route.watch = bus.owners.get(sender);
      });
    }
    if (bus !== undefined && request.ask !== 'nothing')
      steps.push((added, failed) => holds.push(this.ask(bus.rules, request, added, failed)));
    all(steps, resolve, reject);
    return release;
  }

  /** A message that was meant for another connection goes only to the routes that eavesdrop. */
  route(frame: Frame, overheard = false): Claim {
    if (this.table.all.size === 0) return 'none';
    this.claim = 'none';
    this.overheard = overheard;
    this.table.forPath(frame.header.path, this.offer, frame);
    return this.claim;
  }

  /** The owner of a name that a route follows. */
  ownerOf(name: string): string | undefined {
    return this.bus?.owners.get(name)?.current.owner;
  }

  /** Removes the routes that `select` picks, and tells them. */
  end(select: (rule: MatchRule) => boolean, error?: ZbusError): void {
    for (const route of [...this.table.all]) {
      if (!select(route.rule) || !this.table.all.has(route)) continue;
      route.release();
      route.request.end(error);
    }
  }

  /** Tells the routes that follow no name that their one peer has gone, or is back. */
  peerChanged(peer: string | undefined): void {
    for (const route of [...this.table.all]) if (route.watch === undefined) route.request.ownerChanged?.(peer);
  }

  private readonly offer = (routes: Set<Route>, frame: Frame): void => {
    const { sender, destination } = frame.header;
    for (const route of routes) {
      if (route.since === this.counter.messagesReceived || (this.overheard && !route.rule.eavesdrop)) continue;
      // The bus checks the sender only for broadcasts, and only for the rule that let them through.
      if (
        route.sender !== undefined &&
        (sender === undefined || sender !== (route.watch ? route.watch.current.owner : route.sender))
      )
        continue;
      if (
        route.destination !== undefined &&
        route.destination !== destination &&
        !(this.bus?.isOurs(route.destination) && this.bus.isOurs(destination))
      )
        continue;
      if (!route.matcher.matches(frame)) continue;
      if (route.request.raw && this.claim !== 'claimed')
        this.claim = route.rule.type === 'method_call' ? 'claimed' : 'seen';
      route.request.deliver(frame);
    }
  };

  private ask(rules: BusRules, { rule, ask }: RouteRequest, resolve: () => void, reject: Reject): Release {
    const exact = ruleText(rule);
    const wide = ruleText({ ...rule, path: undefined, pathNamespace: undefined });
    if (ask !== 'many') return rules.acquire(ask === 'exact' ? exact : wide, resolve, reject);
    const count = this.exactRules.get(wide) ?? 0;
    if (rules.has(wide) || (count >= MANY_PATHS && !rules.has(exact))) return rules.acquire(wide, resolve, reject);
    this.exactRules.set(wide, count + 1);
    const release = rules.acquire(exact, resolve, reject);
    return (done) => {
      const left = this.exactRules.get(wide)! - 1;
      if (left === 0) this.exactRules.delete(wide);
      else this.exactRules.set(wide, left);
      release(done);
    };
  }
}
