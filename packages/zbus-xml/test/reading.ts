import { type ParseOptions, parseIntrospection, XmlError } from '@x/zbus-xml';

/** A document with one interface, `a.b`, whose content starts on line 2. */
export const within = (content: string): string => `<node><interface name="a.b">\n${content}</interface></node>`;

export function read(xml: string | Uint8Array, options?: ParseOptions) {
  const warnings: XmlError[] = [];
  const node = parseIntrospection(xml, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { node, info: node.interfaces[0]!, warnings };
}

export function refusal(xml: string | Uint8Array, options?: ParseOptions): XmlError {
  try {
    read(xml, options);
  } catch (error) {
    if (error instanceof XmlError) return error;
    throw error;
  }
  throw new Error('the document was accepted');
}
