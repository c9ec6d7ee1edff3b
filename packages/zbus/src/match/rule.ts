import { busName, interfaceName, isBusName, memberName } from '@x/zbus-names';
import { assertObjectPath } from '@x/zvariant';
import { checkKeys, reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { MESSAGE_TYPES, type MessageType } from '../message/header.js';

/** Which messages to receive. A message must meet every condition that is given. */
export interface MatchRule {
  /** The kind of message. */
  readonly type?: MessageType | undefined;
  /** Who sent it. A well-known name stands for its current owner. */
  readonly sender?: string | undefined;
  /** Its interface. */
  readonly interface?: string | undefined;
  /** The name of its method or signal. */
  readonly member?: string | undefined;
  /** Its object. */
  readonly path?: string | undefined;
  /** Its object is this one or any below. Not together with `path`. */
  readonly pathNamespace?: string | undefined;
  /** Whom it is for. */
  readonly destination?: string | undefined;
  /** String values of the body, by their index from 0 to 63. */
  readonly args?: Readonly<Record<number, string>> | undefined;
  /** Strings or paths of the body, by index. Of the two, one may end in `/` and be the start of the other. */
  readonly argPaths?: Readonly<Record<number, string>> | undefined;
  /** The first value is this bus or interface name, or one below it. */
  readonly arg0Namespace?: string | undefined;
  /** Asks also for messages to other connections. Buses have replaced this by `becomeMonitor`. */
  readonly eavesdrop?: boolean | undefined;
}

/** The conditions that are one string, and their keys in a rule's text. */
export const TEXT_KEYS = {
  type: 'type',
  sender: 'sender',
  interface: 'interface',
  member: 'member',
  path: 'path',
  pathNamespace: 'path_namespace',
  destination: 'destination',
  arg0Namespace: 'arg0namespace',
} as const;

const VALIDATORS: Readonly<Record<keyof typeof TEXT_KEYS, (value: string) => unknown>> = {
  type(value) {
    if (!MESSAGE_TYPES.includes(value as MessageType)) throw new Error(`'${value}' is not a kind of message`);
  },
  sender: busName,
  interface: interfaceName,
  member: memberName,
  path: assertObjectPath,
  pathNamespace: assertObjectPath,
  destination: busName,
  arg0Namespace(value) {
    // A namespace is a bus name, except that one element is enough.
    if (typeof value !== 'string' || !(isBusName(value) || isBusName(`${value}.a`)))
      throw new Error(`'${value}' is not the start of a bus or interface name`);
  },
};

/** The error for a rule that is wrong. */
export function invalidRule(reason: string, cause?: unknown): ZbusError {
  return new ZbusError(
    'INVALID_MATCH_RULE',
    `invalid match rule: ${reason}`,
    cause === undefined ? undefined : { cause },
  );
}

/** Checks a rule, and gives a copy that later changes to it do not reach. */
export function checkRule(rule: MatchRule): MatchRule {
  checkKeys('a match rule', rule, [...Object.keys(TEXT_KEYS), 'args', 'argPaths', 'eavesdrop']);
  for (const [key, validate] of Object.entries(VALIDATORS)) {
    const value = rule[key as keyof typeof TEXT_KEYS];
    try {
      if (value !== undefined) validate(value);
    } catch (error) {
      throw invalidRule(`${key}: ${reasonOf(error)}`, error);
    }
  }
  if (rule.path !== undefined && rule.pathNamespace !== undefined)
    throw invalidRule('path and pathNamespace cannot both be given');
  const used = new Set(rule.arg0Namespace === undefined ? [] : ['0']);
  const copy = { ...rule };
  if (rule.args !== undefined) copy.args = checkArguments(rule.args, used);
  if (rule.argPaths !== undefined) copy.argPaths = checkArguments(rule.argPaths, used);
  return copy;
}

/**
 * The part of a rule that every bus gets right. The rest is checked here as messages arrive. dbus-broker up to version
 * 36 sees no argument behind one that is not a string, and takes the namespace `/` for that one path.
 */
export function portableRule(rule: MatchRule): MatchRule {
  const { args = {}, argPaths = {} } = rule;
  let strings = rule.arg0Namespace === undefined ? 0 : 1;
  while (strings in args || strings in argPaths) strings++;
  const leading = (values: object) =>
    Object.fromEntries(Object.entries(values).filter(([index]) => Number(index) < strings));
  const pathNamespace = rule.pathNamespace === '/' ? undefined : rule.pathNamespace;
  return { ...rule, pathNamespace, args: leading(args), argPaths: leading(argPaths) };
}

function checkArguments(values: Readonly<Record<number, string>>, used: Set<string>): Record<number, string> {
  for (const [index, value] of Object.entries(values)) {
    if (!/^(?:[1-5]?\d|6[0-3])$/.test(index)) throw invalidRule(`an argument's index is 0 to 63, not '${index}'`);
    if (used.has(index)) throw invalidRule(`argument ${index} has two conditions`);
    if (typeof value !== 'string' || /[\0\ud800-\udfff]/u.test(value))
      throw invalidRule(`argument ${index} must be a string with no NUL or lone surrogate`);
    used.add(index);
  }
  return { ...values };
}
