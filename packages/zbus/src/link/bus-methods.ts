import type { Task } from '../flow/task.js';
import { ListBody } from '../message/body.js';
import { callEnvelope } from '../message/envelope.js';
import { BUS_NAME, BUS_PATH } from '../message/header.js';
import type { CallTarget, PendingCalls } from './pending-calls.js';
import type { WaitOptions } from './wait.js';

/** The signatures, in and out, of the bus's methods that a connection itself relies on. */
const SIGNATURES = {
  Hello: ['', 's'],
  AddMatch: ['s', ''],
  RemoveMatch: ['s', ''],
  GetNameOwner: ['s', 's'],
  GetConnectionCredentials: ['s', 'a{sv}'],
  RequestName: ['su', 'u'],
  ReleaseName: ['s', 'u'],
  BecomeMonitor: ['asu', ''],
} as const;

/** Calls a method of the bus. A call that cannot be sent gives a task that has already failed. */
export function callBus<T = void>(
  calls: PendingCalls,
  member: keyof typeof SIGNATURES,
  input: readonly unknown[],
  options?: WaitOptions,
): Task<T> {
  const [inputSignature, outputSignature] = SIGNATURES[member];
  const name = member === 'BecomeMonitor' ? `${BUS_NAME}.Monitoring` : BUS_NAME;
  const target: CallTarget<T> = {
    envelope: callEnvelope({ destination: BUS_NAME, path: BUS_PATH, interface: name, member }),
    input: new ListBody(inputSignature),
    flags: 0,
    timeoutMs: undefined,
    essential: true,
    // Peeking leaves a descriptor, such as ProcessFD, to be closed with the message.
    decode: (reply) => (reply.read(new ListBody(outputSignature), true) as T[])[0]!,
  };
  return calls.request(target, input, options);
}
