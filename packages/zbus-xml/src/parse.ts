import { XmlError } from './error.js';
import type { NodeInfo } from './model.js';
import { limitsOf, type ParseOptions, warnerOf } from './options.js';
import { ModelReader } from './read/model-reader.js';
import { decodeDocument } from './xml/decode.js';
import { buildTree } from './xml/tree-builder.js';

/**
 * Reads introspection XML. Give a file as bytes, so that its encoding can be detected. A bare `<interface>` comes as a
 * node that holds it. An invalid member is left out and reported to `onWarning`; a fault of the whole document is thrown
 * as an `XmlError`.
 *
 * - A byte-order mark decides the encoding (UTF-8, UTF-16, UTF-32), then the XML declaration (any encoding of
 *   `TextDecoder`), and otherwise it is UTF-8. Bytes that do not fit are an error, never a guess.
 * - Prefixes need not be declared. An unknown element or attribute gives a warning, unless it has a prefix.
 * - Entities that the DOCTYPE itself declares are expanded, with any markup in them. Nothing external is ever loaded:
 *   using an external entity is an error, and an XInclude gives a warning. Parameter entities and attribute defaults are
 *   not applied.
 * - Documentation comes from `doc:doc`, `tp:docstring`, `org.gtk.GDBus.DocString`, or a comment before the element that
 *   starts with its name and a colon. `tp:deprecated`, `doc:deprecated` and `@deprecated:` give the `deprecationNote`.
 */
export function parseIntrospection(xml: string | Uint8Array, options: ParseOptions = {}): NodeInfo {
  const { fileName } = options;
  const limits = limitsOf(options);
  if (typeof xml !== 'string' && !ArrayBuffer.isView(xml))
    throw new XmlError('INVALID_ARGUMENT', 'the XML must be a string or a Uint8Array', { fileName });
  if (xml.length > limits.maxBytes)
    throw new XmlError('LIMIT', `the document is larger than ${limits.maxBytes} bytes (maxBytes)`, { fileName });
  const text = typeof xml === 'string' ? xml : decodeDocument(xml, fileName);
  return new ModelReader(fileName, warnerOf(options)).read(buildTree(text, limits, fileName));
}
