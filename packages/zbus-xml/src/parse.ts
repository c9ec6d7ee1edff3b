import { XmlError } from './error.js';
import type { NodeInfo } from './model.js';
import { limitsOf, type ParseOptions, warnerOf } from './options.js';
import { ModelReader } from './read/model-reader.js';
import { decodeDocument } from './xml/decode.js';
import { buildTree } from './xml/tree-builder.js';

/**
 * Reads introspection XML. Give a file as bytes, so that its encoding can be detected. A bare `<interface>` comes as a
 * node that holds it. An invalid member is left out and reported to `onWarning`; a fault of the whole document is thrown
 * as an `XmlError`. No external entity or DTD is ever loaded.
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
