import type { ProtoMethod, ProtoService } from '@x/sval-protobuf/descriptors';
import type { Names } from './names.js';
import { docComment, indent, propertyKey, quote } from './syntax.js';

/** The constant of a service. Its type is written out, as `isolatedDeclarations` demands. */
export function writeService(service: ProtoService, names: Names): string[] {
  function partsOf({ request, response, requestStream, responseStream }: ProtoMethod, prefix = ''): string[] {
    return [
      `request: ${prefix}${names.of(request)}`,
      `response: ${prefix}${names.of(response)}`,
      ...(requestStream ? ['requestStream: true'] : []),
      ...(responseStream ? ['responseStream: true'] : []),
    ];
  }
  const types = service.methods.flatMap((method) => [
    ...docComment(method),
    `${method.key}: { ${partsOf(method, 'typeof ').join('; ')} };`,
  ]);
  const values = service.methods.map((method) => {
    const { key, name } = method;
    const named = name === key.charAt(0).toUpperCase() + key.slice(1) ? [] : [`name: ${quote(name)}`];
    return `${propertyKey(key)}: { ${[...named, ...partsOf(method)].join(', ')} },`;
  });
  return [
    `${names.declare('const', service)}: ${names.runtime('GrpcService')}<{`,
    ...indent(types),
    `}> = ${names.runtime('defineService')}(${quote(service.fullName)}, {`,
    ...indent(values),
    '});',
  ];
}
