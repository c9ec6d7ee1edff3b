import type { ArgumentModel, InterfaceModel, MethodModel } from '../interface/model.js';

function namedTypes(args: readonly ArgumentModel[]): string {
  return args.length === 0 ? '' : `{ ${args.map(({ name, signature }) => `${name}: '${signature}'`).join(', ')} }`;
}

function resultText({ output: { args }, object }: MethodModel): string {
  const [first] = args;
  if (first === undefined) return '';
  if (object !== undefined) return `: ${object.name}${first.signature === 'ao' ? '[]' : ''}`;
  return first.name === undefined ? `: '${first.signature}'` : `: ${namedTypes(args)}`;
}

/** One line for each member, as a program reaches it on a proxy, with its signatures. */
export function memberLines({ methods, properties, signals }: InterfaceModel): string[] {
  return [
    ...[...methods.values()].map((method) => `${method.key}(${namedTypes(method.input.args)})${resultText(method)}`),
    ...[...properties.values()].map(({ key, signature, access }) => `$properties.${key}: '${signature}' (${access})`),
    ...[...signals.values()].map(({ key, args }) => `$signals.${key}: ${namedTypes(args) || '{}'}`),
  ];
}
