import type { ZbusError } from '../errors/zbus-error.js';
import type { Scope } from '../flow/scope.js';
import { type Flow, start, type Task } from '../flow/task.js';
import type { Frame } from '../message/frame.js';
import { BUS_NAME, type Header } from '../message/header.js';
import type { BusRules } from './bus-rules.js';
import { Matcher } from './matcher.js';
import type { NameOwners, OwnerListener, OwnerWatch } from './name-owners.js';
import { RouteTable } from './route-table.js';
import { type MatchRule, portableRule } from './rule.js';
import { ruleText } from './rule-text.js';

/** Whoever depends on a sender. */
export interface Subscriber {
  readonly ownerChanged?: OwnerListener;
  /** The connection is over, or there is an error. The subscriber must close its scope. */
  end(error?: ZbusError): void;
}

/** A match rule and the callback that receives its messages. */
export interface RouteRequest extends Subscriber {
  /** Which messages are delivered. It has been checked. */
  readonly rule: MatchRule;
  /**
   * The rule that the bus gets: the `exact` one; the one for `any-path`, which others can share; the exact one until
   * many paths have one each, for `adaptive`; or `none`, for messages that come anyway.
   */
  readonly busRule: 'exact' | 'any-path' | 'adaptive' | 'none';
  /** A further condition, which a rule cannot express. */
  readonly filter?: ((frame: Frame) => boolean) | undefined;
  /** Whether the program will see the message whole, and so may answer a call. */
  readonly raw?: boolean;
  deliver(frame: Frame): void;
  /** A message whose header matches was too large or malformed to be delivered. */
  readonly missed?: (header: Header) => void;
}

/** What the program's message streams made of a call: none got it, one got it, or one asked for calls and got it. */
export type RawDelivery = 'none' | 'seen' | 'claimed';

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
  readonly watch: OwnerWatch | undefined;
}

/** After this many paths have a rule each for one signal, further ones share one: the bus searches its rules one by one. */
const MANY_PATHS = 32;

/** Delivers each incoming message to the routes that it matches, and keeps the bus sending what they want. */
export class Router {
  /** Whether the bus may be sending messages that are meant for others. */
  eavesdrops = false;
  readonly #bus: RouterBus | undefined;
  /** Each with the name of its sender. */
  readonly #subscribers = new Map<Subscriber, string | undefined>();
  readonly #table = new RouteTable<Route>();
  /** How many exact rules there are, by the text of the rule without its path. */
  readonly #exactRules = new Map<string, number>();
  readonly #counter: { readonly messagesReceived: number };
  #delivery: RawDelivery = 'none';
  #overheard = false;

  constructor(counter: { readonly messagesReceived: number }, bus: RouterBus | undefined) {
    this.#counter = counter;
    this.#bus = bus;
  }

  get size(): number {
    return this.#subscribers.size;
  }

  /** Tells a subscriber of the owners of `sender` and of the connection's end, until `scope` closes. */
  *follow(sender: string | undefined, subscriber: Subscriber, scope: Scope): Flow {
    this.#subscribers.set(subscriber, sender);
    scope.defer(() => this.#subscribers.delete(subscriber));
    if (this.#needsWatch(sender, subscriber)) yield* this.#bus!.owners.watch(sender!, subscriber.ownerChanged, scope);
  }

  /** Adds a route until `scope` closes. The flow ends once the bus sends its messages. */
  *add(request: RouteRequest, scope: Scope): Flow {
    const { rule } = request;
    const { sender, destination } = rule;
    const following = start(this.follow(sender, request, scope));
    const watch = this.#needsWatch(sender, request) ? this.#bus!.owners.get(sender!) : undefined;
    const since = this.#counter.messagesReceived;
    const route: Route = { rule, request, matcher: new Matcher(rule), sender, destination, since, watch };
    this.#table.add(route);
    scope.defer(() => this.#table.delete(route));
    if (rule.eavesdrop) this.eavesdrops = true;
    if (this.#bus !== undefined && request.busRule !== 'none') yield* this.#holdRule(this.#bus.rules, request, scope);
    yield* following;
  }

  /** A message that was meant for another connection goes only to the routes that eavesdrop. */
  route(frame: Frame, overheard = false): RawDelivery {
    if (this.#subscribers.size === 0) return 'none';
    this.#delivery = 'none';
    this.#overheard = overheard;
    this.#table.forPath(frame.header.path, this.#offer, frame);
    return this.#delivery;
  }

  /** Tells the routes of a message that could not be received. */
  missed(header: Header): void {
    const tell = (routes: Set<Route>): void => {
      for (const route of routes) if (this.#admits(route, header)) route.request.missed?.(header);
    };
    this.#overheard = false;
    this.#table.forPath(header.path, tell, undefined);
  }

  /** The owner of a name that a subscriber follows. */
  ownerOf(name: string): string | undefined {
    return name === BUS_NAME ? name : this.#bus?.owners.get(name)?.current.owner;
  }

  /** Ends the subscribers whose sender `select` picks. */
  end(select: (sender: string | undefined) => boolean, error?: ZbusError): void {
    for (const [subscriber, sender] of [...this.#subscribers])
      if (select(sender) && this.#subscribers.has(subscriber)) subscriber.end(error);
  }

  /** Tells the subscribers of the other end itself, a peer or the bus, that it has gone or is back. */
  peerChanged(peer: string | undefined): void {
    for (const [subscriber, sender] of [...this.#subscribers])
      if (!this.#needsWatch(sender, subscriber)) subscriber.ownerChanged?.(peer, peer === undefined);
  }

  /** A unique name is its own owner, so it is watched only to see it go. */
  #needsWatch(sender: string | undefined, { ownerChanged }: Subscriber): boolean {
    if (this.#bus === undefined || sender === undefined || sender === BUS_NAME) return false;
    return !sender.startsWith(':') || ownerChanged !== undefined;
  }

  readonly #offer = (routes: Set<Route>, frame: Frame): void => {
    for (const route of routes) {
      const { request } = route;
      if (!this.#admits(route, frame.header) || !route.matcher.matchesBody(frame)) continue;
      if (request.filter !== undefined && !request.filter(frame)) continue;
      if (request.raw && this.#delivery !== 'claimed')
        this.#delivery = route.rule.type === 'method_call' ? 'claimed' : 'seen';
      request.deliver(frame);
    }
  };

  #admits(route: Route, header: Header): boolean {
    const { sender, destination } = header;
    if (route.since === this.#counter.messagesReceived || (this.#overheard && !route.rule.eavesdrop)) return false;
    // The bus checks the sender only for broadcasts, and only for the rule that let them through.
    const owner = route.watch === undefined ? route.sender : route.watch.current.owner;
    if (route.sender !== undefined && (sender === undefined || sender !== owner)) return false;
    if (!route.matcher.matchesHeader(header)) return false;
    if (route.destination === undefined || route.destination === destination) return true;
    return this.#bus?.isOurs(route.destination) === true && this.#bus.isOurs(destination);
  }

  #holdRule(rules: BusRules, request: RouteRequest, scope: Scope): Task {
    const { busRule } = request;
    const rule = portableRule(request.rule);
    const exact = ruleText(rule);
    const anyPath = ruleText({ ...rule, path: undefined, pathNamespace: undefined });
    if (busRule !== 'adaptive') return rules.hold(busRule === 'exact' ? exact : anyPath, scope);
    const count = this.#exactRules.get(anyPath) ?? 0;
    if (rules.has(anyPath) || (count >= MANY_PATHS && !rules.has(exact))) return rules.hold(anyPath, scope);
    this.#exactRules.set(anyPath, count + 1);
    scope.defer(() => {
      const left = this.#exactRules.get(anyPath)! - 1;
      if (left === 0) this.#exactRules.delete(anyPath);
      else this.#exactRules.set(anyPath, left);
    });
    return rules.hold(exact, scope);
  }
}
