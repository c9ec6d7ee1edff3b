import { INLINE } from '../field-number.js';
import { type Member, type Message, type Plan, planOf, rootMessage } from '../plan/plan.js';

/** A numbered member, after the flattened members that lead to it. */
type Chain = readonly Member[];

function chainsOf(members: readonly Member[]): Chain[] {
  return members.flatMap((member) =>
    member.number === INLINE ? chainsOf(rootMessage(member.plan).members).map((rest) => [member, ...rest]) : [[member]],
  );
}

/** A flattened member with only some of its own members. */
function partOf(member: Member, members: Member[]): Member {
  const whole = rootMessage(member.plan);
  const inner: Plan = planOf({ ...whole, members, allCases: whole.members });
  return { ...member, plan: member.plan.kind === 'option' ? { kind: 'option', inner } : inner };
}

function membersOf(chains: readonly Chain[]): Member[] {
  const runs: { member: Member; inside: Chain[] }[] = [];
  for (const [member, ...rest] of chains) {
    if (runs.at(-1)?.member !== member) runs.push({ member: member!, inside: [] });
    runs.at(-1)!.inside.push(rest);
  }
  return runs.map(({ member, inside }) => (member.number === INLINE ? partOf(member, membersOf(inside)) : member));
}

/**
 * The members of a message in the order in which they are written. For a `pb.message` that is the order of their
 * numbers, so a `oneof` comes in several parts where other fields lie between its cases.
 */
export function inWritingOrder({ members, keepsUnknown }: Message): readonly Member[] {
  if (!keepsUnknown) return members;
  return membersOf(chainsOf(members).sort((a, b) => a.at(-1)!.number - b.at(-1)!.number));
}
