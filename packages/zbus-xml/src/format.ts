import { excerpt, XmlError } from './error.js';
import type { ArgumentInfo, Described, InterfaceInfo, NodeInfo } from './model.js';

type Attributes = Readonly<Record<string, string | undefined>>;

const DOCTYPE = `<!DOCTYPE node PUBLIC "-//freedesktop//DTD D-BUS Object Introspection 1.0//EN"
 "http://www.freedesktop.org/standards/dbus/1.0/introspect.dtd">`;
const DOC_NAMESPACE = 'http://www.freedesktop.org/dbus/1.0/doc.dtd';

/** Controls, lone surrogates and two non-characters, which not even a reference can stand for. */
const UNWRITABLE = /[^\t\n\r -\uFFFD\u{10000}-\u{10FFFF}]|\p{Surrogate}/u;
const NAMED: Readonly<Record<string, string>> = { '<': 'lt', '>': 'gt', '&': 'amp', '"': 'quot' };

function escaped(text: string, special: RegExp): string {
  if (UNWRITABLE.test(text))
    throw new XmlError('INVALID_ARGUMENT', `"${excerpt(text)}" has a character that XML cannot carry`);
  return text.replace(special, (character) => `&${NAMED[character] ?? `#${character.charCodeAt(0)}`};`);
}

class Formatter {
  readonly lines: string[] = [DOCTYPE];
  #indent = '';

  node({ name, interfaces, nodes }: NodeInfo): void {
    this.#element('node', { name }, () => {
      for (const info of interfaces) this.#interface(info);
      for (const child of nodes) this.node(child);
    });
  }

  #interface(info: InterfaceInfo): void {
    this.#described('interface', { name: info.name }, info, () => {
      for (const method of info.methods) {
        this.#described('method', { name: method.name }, method, () => {
          for (const arg of method.args) this.#argument(arg, arg.direction);
        });
      }
      for (const signal of info.signals) {
        this.#described('signal', { name: signal.name }, signal, () => {
          for (const arg of signal.args) this.#argument(arg, undefined);
        });
      }
      for (const property of info.properties) {
        const { name, type, access } = property;
        this.#described('property', { name, type, access }, property);
      }
    });
  }

  #argument(arg: ArgumentInfo, direction: string | undefined): void {
    this.#described('arg', { name: arg.name, type: arg.type, direction }, arg);
  }

  #described(tag: string, attributes: Attributes, described: Described, content?: () => void): void {
    const { doc, deprecationNote, annotations } = described;
    this.#element(tag, attributes, () => {
      if (doc !== undefined || deprecationNote !== undefined) {
        this.#element('doc:doc', { 'xmlns:doc': DOC_NAMESPACE }, () => {
          this.#verbatim('doc:description', doc);
          this.#verbatim('doc:deprecated', deprecationNote);
        });
      }
      for (const { name, value } of annotations) this.#element('annotation', { name, value });
      content?.();
    });
  }

  #verbatim(tag: string, text: string | undefined): void {
    if (text !== undefined)
      this.lines.push(`${this.#indent}<${tag} xml:space="preserve">${escaped(text, /[<>&\r]/g)}</${tag}>`);
  }

  #element(tag: string, attributes: Attributes, content?: () => void): void {
    const indent = this.#indent;
    let start = `${indent}<${tag}`;
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== undefined) start += ` ${name}="${escaped(value, /[<>&"\t\n\r]/g)}"`;
    }
    const length = this.lines.push(`${start}>`);
    this.#indent += '  ';
    content?.();
    this.#indent = indent;
    if (this.lines.length === length) this.lines[length - 1] = `${start}/>`;
    else this.lines.push(`${indent}</${tag}>`);
  }
}

/**
 * Writes a node as introspection XML, which `parseIntrospection` reads back as an equal node. Documentation goes into
 * `doc:doc` elements. A node does not keep other comments, extension elements, or the order between kinds of member.
 * Names and types are escaped and not checked; text that XML cannot carry is `INVALID_ARGUMENT`.
 */
export function formatIntrospection(node: NodeInfo): string {
  const formatter = new Formatter();
  formatter.node(node);
  return `${formatter.lines.join('\n')}\n`;
}
