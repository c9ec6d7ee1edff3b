import { ProtobufError } from '@x/anybuf';
import { describeValue } from '@x/sval/format';
import { camelCase } from '../reflect/names.js';
import { checkDuration, checkTimestamp } from '../well-known/time.js';

/** A well-known type that is one string in JSON. Both directions deal in the plain values of its fields. */
export interface StringForm {
  format(fields: unknown[]): string;
  parse(text: string): unknown[];
}

const TIMESTAMP = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/;
const DURATION = /^(-?)(\d+)(?:\.(\d{1,9}))?s$/;

function refuse(what: string, text: unknown): never {
  throw new ProtobufError('INVALID_VALUE', `expected ${what}, got ${describeValue(text)}`);
}

/** None, three, six or nine digits. */
function fractionOf(nanos: number): string {
  return nanos === 0 ? '' : `.${`${nanos}`.padStart(9, '0').replace(/(000)+$/, '')}`;
}

const nanosOf = (fraction = ''): number => Number(fraction.padEnd(9, '0'));
const dateTimeOf = (ms: number): string => new Date(ms).toISOString().slice(0, 19);
const snakeCasePath = (path: string): string => path.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** The form of each such type. */
export const STRING_FORMS: Readonly<Record<'Timestamp' | 'Duration' | 'FieldMask', StringForm>> = {
  Timestamp: {
    format([seconds, nanos]) {
      checkTimestamp(Number(seconds), nanos as number);
      return `${dateTimeOf(Number(seconds) * 1000)}${fractionOf(nanos as number)}Z`;
    },
    parse(text) {
      const [, local, fraction, sign, hours = 0, minutes = 0] = TIMESTAMP.exec(text) ?? [];
      const ms = Date.parse(`${local}Z`);
      // `Date.parse` takes February 30 for a day in March.
      if (Number.isNaN(ms) || dateTimeOf(ms) !== local) refuse('a time such as "2026-01-31T12:00:00Z"', text);
      const seconds = ms / 1000 - (sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
      checkTimestamp(seconds, 0);
      return [BigInt(seconds), nanosOf(fraction)];
    },
  },
  Duration: {
    format(fields) {
      const [seconds, nanos] = fields.map(Number) as [number, number];
      checkDuration(seconds, nanos);
      return `${seconds < 0 || nanos < 0 ? '-' : ''}${Math.abs(seconds)}${fractionOf(Math.abs(nanos))}s`;
    },
    parse(text) {
      const [, sign, whole, fraction] = DURATION.exec(text) ?? refuse('a duration such as "1.5s"', text);
      checkDuration(Number(whole), 0);
      return [BigInt(`${sign}${whole}`), sign ? 0 - nanosOf(fraction) : nanosOf(fraction)];
    },
  },
  FieldMask: {
    format: ([paths]) =>
      (paths as string[])
        .map((path) => {
          const spelled = camelCase(path);
          if (/^[^,]+$/.test(path) && snakeCasePath(spelled) === path) return spelled;
          return refuse(
            'a path in snake_case that camelCase can spell, with a small letter after each underscore',
            path,
          );
        })
        .join(),
    parse(text) {
      if (/_|^,|,,|,$/.test(text)) refuse('paths in camelCase with commas between them', text);
      return [text === '' ? [] : text.split(',').map(snakeCasePath)];
    },
  },
};
