import { excerpt, XmlError } from '../error.js';

/** First bytes that give the encoding away: a byte-order mark, or where the zeros of an ASCII character are. */
const MARKS: readonly (readonly [start: RegExp, encoding: string])[] = [
  [/^(fffe|..00)0000/, 'utf-32le'],
  [/^0000(feff|00)/, 'utf-32be'],
  [/^efbbbf/, 'utf-8'],
  [/^(fffe|..00)/, 'utf-16le'],
  [/^(feff|00)/, 'utf-16be'],
];

const DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;

function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return MARKS.find(([mark]) => mark.test(start))?.[1];
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const declared = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 1024)))?.[1];
  // A declaration that can be read byte by byte is not in a wide encoding: the file was converted after it was written.
  if (declared === undefined || /^(utf-?(16|32)|ucs|unicode$)/i.test(declared)) return undefined;
  return declared.replace(/^latin[-_]/i, 'latin');
}

/** `TextDecoder` has no UTF-32. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean, fatal: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const point = offset + 4 <= bytes.length ? view.getUint32(offset, littleEndian) : Number.NaN;
    characters.push(String.fromCodePoint(fatal || point <= 0x10ffff ? point : 0xfffd));
  }
  return characters.join('');
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le', fatal);
  const decoder = new TextDecoder(encoding, { fatal });
  // Without `stream`, some versions of Node read the quotes and dashes of Windows-1252 as control characters.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Gives the text of a document, in the encoding that its first bytes mark, or else that it declares, or else UTF-8. */
export function decodeDocument(bytes: Uint8Array, fileName: string | undefined): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'UTF-8';
  try {
    return decodeAs(encoding, bytes, true);
  } catch (cause) {
    let lossy: string;
    try {
      lossy = decodeAs(encoding, bytes, false);
    } catch {
      const reason = `the encoding "${excerpt(encoding)}" is not known. Save the file as UTF-8.`;
      throw new XmlError('ENCODING', reason, { fileName, line: 1, cause });
    }
    let line = 1;
    for (const _ of lossy.slice(0, lossy.indexOf('\uFFFD')).matchAll(/\r\n?|\n/g)) line++;
    const mend = 'Save the file as UTF-8, or declare its encoding, as in <?xml version="1.0" encoding="ISO-8859-1"?>.';
    throw new XmlError('ENCODING', `these bytes are not ${encoding}. ${mend}`, { fileName, line, cause });
  }
}
