import { type Schema, t, ZbusError } from '@x/zbus';
import { nativeSchemas as z } from '@x/zvariant/wire';
import { kindedSchema } from './kinded.js';
import type { Subject } from './subject.js';

// polkitd takes a start time of 0, a uid of -1, or a uid that is no int32 for "look it up", and by then the number may
// be another process's. So none of them can be sent.
const NO_UID = 0xffff_ffff;

const uid = t.custom(t.i32, {
  encode(value: number) {
    if (Number.isInteger(value) && value >= 0 && value < NO_UID) return value | 0;
    throw new ZbusError('INVALID_ARGUMENT', `a uid is an integer from 0 to ${NO_UID - 1}, not ${String(value)}`);
  },
  decode: (value) => value >>> 0,
});

const startTime = t.custom(t.u64, {
  encode(value: bigint) {
    if (value > 0) return value;
    throw new ZbusError('INVALID_ARGUMENT', `a start time is above 0, not ${String(value)}. processSubject reads it.`);
  },
  decode: (value) => value,
});

export const subjectSchema: Schema<Subject> = kindedSchema<Subject>('a subject', {
  'unix-process': z.dict({ pid: t.u32, startTime: startTime.label('start-time'), uid }),
  'system-bus-name': z.dict({ name: t.text }),
  'unix-session': z.dict({ sessionId: t.text.label('session-id') }),
});
