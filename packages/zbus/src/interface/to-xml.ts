import type { Annotation, ArgumentModel, InterfaceModel } from './model.js';

const DOCTYPE = `<!DOCTYPE node PUBLIC "-//freedesktop//DTD D-BUS Object Introspection 1.0//EN"
 "http://www.freedesktop.org/standards/dbus/1.0/introspect.dtd">`;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** White space is escaped too, as a parser would turn it into spaces. */
function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

function element(
  name: string,
  attributes: Readonly<Record<string, string | undefined>>,
  children: readonly string[] = [],
): string[] {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const tag = `<${name}${given.map(([key, value]) => ` ${key}="${escapeAttribute(value!)}"`).join('')}`;
  return children.length === 0 ? [`${tag}/>`] : [`${tag}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

function annotationLines(annotations: readonly Annotation[]): string[] {
  return annotations.flatMap(([name, value]) => element('annotation', { name, value }));
}

function argumentLines(args: readonly ArgumentModel[], direction?: 'in' | 'out'): string[] {
  return args.flatMap(({ name, signature }) => element('arg', { name, type: signature, direction }));
}

function interfaceLines({ name, annotations, methods, signals, properties }: InterfaceModel): string[] {
  return element('interface', { name }, [
    ...annotationLines(annotations),
    ...[...methods.values()].flatMap((method) =>
      element('method', { name: method.name }, [
        ...argumentLines(method.input.args, 'in'),
        ...argumentLines(method.output.args, 'out'),
        ...annotationLines(method.annotations),
      ]),
    ),
    ...[...signals.values()].flatMap((signal) =>
      element('signal', { name: signal.name }, [...argumentLines(signal.args), ...annotationLines(signal.annotations)]),
    ),
    ...[...properties.values()].flatMap((property) =>
      element(
        'property',
        { name: property.name, type: property.signature, access: property.access },
        annotationLines(property.annotations),
      ),
    ),
  ]);
}

/** The introspection XML of an object with these interfaces and these names of children. */
export function nodeXml(interfaces: readonly InterfaceModel[], children: readonly string[]): string {
  const lines = [...interfaces.flatMap(interfaceLines), ...children.flatMap((name) => element('node', { name }))];
  return `${DOCTYPE}\n${element('node', {}, lines).join('\n')}\n`;
}
