import type { UnknownFields } from '../infer.js';
import type { EnumDescriptor, FileDescriptor, MessageDescriptor, NamedDescriptor } from './descriptor-proto.js';

/** The options of a file or of something in it. The custom ones are its unknown fields. */
export interface CustomOptions extends UnknownFields {
  /** The message that its options extend, such as `google.protobuf.MethodOptions`. */
  readonly extendee: string;
}

/** The options of each file by its path, and of all that the files declare by full name. */
export function indexOptions(files: readonly FileDescriptor[]): Map<string, CustomOptions> {
  const index = new Map<string, CustomOptions>();

  function add<D extends NamedDescriptor>(
    kind: string,
    scope: string,
    descriptors: readonly D[],
    addChildren?: (descriptor: D, fullName: string) => void,
  ): void {
    const extendee = `google.protobuf.${kind}Options`;
    for (const descriptor of descriptors) {
      const fullName = scope === '' ? descriptor.name : `${scope}.${descriptor.name}`;
      index.set(fullName, { extendee, $unknown: descriptor.options.$unknown });
      addChildren?.(descriptor, fullName);
    }
  }
  const addValues = ({ value }: EnumDescriptor, scope: string): void => add('EnumValue', scope, value);
  function addMembers(message: MessageDescriptor, scope: string): void {
    add('Field', scope, [...message.field, ...message.extension]);
    add('Oneof', scope, message.oneofDecl);
    add('Enum', scope, message.enumType, addValues);
    add('Message', scope, message.nestedType, addMembers);
  }

  add('File', '', files, (file) => {
    add('Field', file.package, file.extension);
    add('Enum', file.package, file.enumType, addValues);
    add('Message', file.package, file.messageType, addMembers);
    add('Service', file.package, file.service, ({ method }, scope) => add('Method', scope, method));
  });
  return index;
}
