import { readFileSync } from 'node:fs';
import { ZbusError } from '@x/zbus';
import type { ProcessSubject } from './subject.js';

/** What is known of a process. The result of `connection.peerCredentials()` fits. */
export interface KnownProcess {
  /** The process's number. It must be given. */
  readonly pid?: number | undefined;
  /**
   * Its user. By default the real user that it has now, which it can change by running a setuid program: for a process
   * that is not trusted, give the user that the kernel recorded for its socket.
   */
  readonly uid?: number | undefined;
  /** When it started, in clock ticks since boot. By default that of whichever process has the number now. */
  readonly startTime?: bigint | undefined;
}

/** Where `starttime` is among the fields of `/proc/PID/stat` that follow the name. */
const START_TIME_FIELD = 19;

/**
 * The subject for a process, by default this one. What is not given is read from `/proc`; `INVALID_ARGUMENT` is thrown
 * if the process is not there. For a caller on the bus, use `senderSubject`.
 */
export function processSubject(known: KnownProcess = { pid: process.pid }): ProcessSubject {
  const pid = known?.pid;
  if (pid === undefined || !Number.isInteger(pid) || pid < 1)
    throw new ZbusError('INVALID_ARGUMENT', `a process is given as { pid }, with a pid from 1 up, not ${String(pid)}`);
  const startTime = known.startTime ?? startTimeOf(pid);
  if (known.uid !== undefined) return { kind: 'unix-process', pid, startTime, uid: known.uid };
  const uid = realUidOf(pid);
  // The user must be that of the process which started then, and not of a later one with its number.
  if (startTimeOf(pid) !== BigInt(startTime))
    throw new ZbusError('INVALID_ARGUMENT', `process ${pid} is not the one that started at ${startTime}`);
  return { kind: 'unix-process', pid, startTime, uid };
}

function startTimeOf(pid: number): bigint {
  // A process chooses its name, spaces and brackets included, but no later field has a bracket.
  const fieldOf = (stat: string): string | undefined =>
    stat.slice(stat.lastIndexOf(')') + 2).split(' ')[START_TIME_FIELD];
  return readNumber(pid, 'stat', fieldOf);
}

function realUidOf(pid: number): number {
  // The kernel escapes a line feed in the name but not a carriage return, after which `^` would match too.
  return Number(readNumber(pid, 'status', (status) => /\nUid:\t(\d+)\t/.exec(status)?.[1]));
}

function readNumber(pid: number, file: string, find: (text: string) => string | undefined): bigint {
  const path = `/proc/${pid}/${file}`;
  let digits: string | undefined;
  try {
    digits = find(readFileSync(path, 'latin1'));
  } catch (cause) {
    const reason = `process ${pid} is gone or hidden: ${(cause as Error).message}`;
    throw new ZbusError('INVALID_ARGUMENT', reason, { cause });
  }
  if (digits !== undefined && /^\d+$/.test(digits)) return BigInt(digits);
  throw new ZbusError('UNSUPPORTED', `${path} is not in the form that Linux gives it`);
}
