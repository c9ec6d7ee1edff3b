import type { TokenMethod } from '../buffer/token.js';

/** The part that a method plays in the grammar of a value, which its name tells. */
export interface Role {
  /** The name without `Begin`, `End` or `FragmentComputed`. */
  readonly kind: string;
  readonly step: 'begin' | 'end' | 'fragment' | 'whole';
  /** What stands between the beginning and the end. */
  readonly holds: 'value' | 'elements' | 'pairs' | 'bytes';
  /** For a key, a field or an element, the kind of its container. */
  readonly entryOf: string | undefined;
  /** Whether it can be the variant of an enum. */
  readonly isVariant: boolean;
}

function contentsOf(kind: string): Role['holds'] {
  if (kind === 'text' || kind === 'binary') return 'bytes';
  if (kind === 'seq' || kind === 'tuple') return 'elements';
  return kind === 'map' || kind === 'record' || kind === 'recordTuple' ? 'pairs' : 'value';
}

const roles = new Map<TokenMethod, Role>();

/** The role of a method. */
export function roleOf(method: TokenMethod): Role {
  let role = roles.get(method);
  if (role === undefined) {
    const [, kind = '', suffix = 'whole'] = /^(.*?)(?:(Begin|End|Fragment)(?:Computed)?)?$/.exec(method)!;
    role = {
      kind,
      step: suffix.toLowerCase() as Role['step'],
      holds: contentsOf(kind),
      entryOf: /^(.*)(?:Key|Value)$/.exec(kind)?.[1],
      isVariant: /^(tag|tagged|record|tuple|recordTuple|enum)$/.test(kind),
    };
    roles.set(method, role);
  }
  return role;
}
