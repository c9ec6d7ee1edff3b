import type { Variant } from '@x/zvariant';
import type { Client } from '../driver/client.js';
import { Properties } from '../fdo/properties.js';
import { modelOf } from '../interface/define.js';
import type { Reject } from '../link/operation.js';
import type { Release } from '../match/bus-rules.js';
import type { RouteRequest } from '../match/router.js';
import type { MatchRule } from '../match/rule.js';
import type { Frame } from '../message/frame.js';
import { senderOf } from './remote.js';

/** One `PropertiesChanged`. */
export interface PropertyUpdate {
  readonly path: string;
  readonly interfaceName: string;
  /** By wire name. A property whose value is `undefined` here was invalidated. */
  readonly values: ReadonlyMap<string, Variant | undefined>;
  readonly bytes: number;
}

/** Who follows properties. */
export interface PropertyFollower extends Pick<RouteRequest, 'end'> {
  update(update: PropertyUpdate): void;
  ownerChanged?(owner: string | undefined): void;
}

/** Whether a value from `frame` can be kept. One that may hold a descriptor cannot: it is fetched by whoever wants it. */
export function isKeepable(variant: Variant, frame: Frame): boolean {
  return frame.fds.length === 0 || !/[hv]/.test(variant.signature);
}

/** The values of an `a{sv}` from `frame`, with `undefined` for those that cannot be kept. */
export function keepable(values: Readonly<Record<string, Variant>>, frame: Frame): Map<string, Variant | undefined> {
  return new Map(
    Object.entries(values).map(([name, variant]) => [name, isKeepable(variant, frame) ? variant : undefined]),
  );
}

function updateOf(frame: Frame): PropertyUpdate {
  const { body } = modelOf(Properties).signals.get('PropertiesChanged')!;
  const args = frame.read(body, true) as {
    interfaceName: string;
    changed: Record<string, Variant>;
    invalidated: string[];
  };
  const values = keepable(args.changed, frame);
  for (const name of args.invalidated) if (!values.has(name)) values.set(name, undefined);
  return { path: frame.header.path!, interfaceName: args.interfaceName, values, bytes: frame.size };
}

/** Follows `PropertiesChanged` from `destination`, with one match rule for all paths. */
export function followProperties(
  client: Client,
  destination: string | undefined,
  where: Pick<MatchRule, 'path' | 'pathNamespace' | 'args'>,
  follower: PropertyFollower,
  resolve: () => void,
  reject: Reject,
): Release {
  const deliver = (frame: Frame): void => {
    let update: PropertyUpdate;
    try {
      update = updateOf(frame);
    } catch (error) {
      client.link.report(error);
      return;
    }
    follower.update(update);
  };
  const rule: MatchRule = {
    type: 'signal',
    sender: senderOf(client, destination),
    interface: Properties.name,
    member: 'PropertiesChanged',
    ...where,
  };
  return client.router.add(
    {
      rule,
      ask: 'any-path',
      deliver,
      ownerChanged: (owner) => follower.ownerChanged?.(owner),
      end: (error) => follower.end(error),
    },
    resolve,
    reject,
  );
}
