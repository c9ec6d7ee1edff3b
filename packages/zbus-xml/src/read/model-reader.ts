import { interfaceName, memberName, propertyName } from '@x/zbus-names';
import { assertSignature } from '@x/zvariant';
import { commentOf, describe, summaryOf } from '../docs/documentation.js';
import { excerpt, XmlError, type XmlErrorCode } from '../error.js';
import type {
  AnnotationInfo,
  ArgumentInfo,
  Described,
  InterfaceInfo,
  MethodArgumentInfo,
  MethodInfo,
  NodeInfo,
  PropertyInfo,
  SignalInfo,
} from '../model.js';
import { childElements, type Element, localName } from '../xml/element.js';
import { checked, Flaw, oneOf, required, typeOf } from './attributes.js';

/** The children and the attributes that the specification gives each element. Any with a prefix is allowed too. */
const GRAMMAR: Readonly<Record<string, readonly [children: readonly string[], attributes: readonly string[]]>> = {
  node: [['node', 'interface'], ['name']],
  interface: [['method', 'signal', 'property', 'annotation'], ['name']],
  method: [['arg', 'annotation'], ['name']],
  signal: [['arg', 'annotation'], ['name']],
  property: [['annotation'], ['name', 'type', 'access']],
  arg: [['annotation'], ['name', 'type', 'direction']],
};

function childrenNamed(element: Element, name: string): Element[] {
  return childElements(element).filter((child) => child.name === name);
}

function checkBody(member: Element, args: readonly ArgumentInfo[]): void {
  checked(member, args.map(({ type }) => type).join(''), assertSignature);
}

/** Reads elements as the model. What is invalid is left out with a warning, and costs no more than its member. */
export class ModelReader {
  readonly #fileName: string | undefined;
  readonly #onWarning: (warning: XmlError) => void;
  #interfaceName: string | undefined;

  constructor(fileName: string | undefined, onWarning: (warning: XmlError) => void) {
    this.#fileName = fileName;
    this.#onWarning = onWarning;
  }

  read(root: Element): NodeInfo {
    if (root.name === 'node') return this.#node(root);
    if (root.name === 'interface') return { interfaces: this.#interfaces([root]), nodes: [] };
    const reason = `this is not introspection XML: its root is <${excerpt(root.name)}>, not <node> or <interface>`;
    throw new XmlError('NOT_INTROSPECTION', reason, { fileName: this.#fileName, line: root.line });
  }

  #warn({ line }: Element, reason: string, code: XmlErrorCode = 'INVALID_ELEMENT'): void {
    this.#onWarning(new XmlError(code, reason, { fileName: this.#fileName, line, interfaceName: this.#interfaceName }));
  }

  /** Warns of what the specification does not know, as a misspelling would otherwise change the meaning unseen. */
  #checkGrammar(element: Element): void {
    const [children, attributes] = GRAMMAR[element.name]!;
    for (const name of Object.keys(element.attributes)) {
      if (!attributes.includes(name) && name !== 'xmlns' && !name.includes(':'))
        this.#warn(element, `ignored the unknown attribute ${excerpt(name)} of <${element.name}>`);
    }
    for (const child of childElements(element)) {
      if (children.includes(child.name)) continue;
      const tag = `<${excerpt(child.name)}>`;
      if (localName(child.name) === 'include')
        this.#warn(child, `left out ${tag}: other files are never loaded`, 'EXTERNAL_ENTITY');
      else if (!child.name.includes(':')) this.#warn(child, `left out ${tag}: it does not belong in <${element.name}>`);
    }
  }

  #each<T>(elements: readonly Element[], read: (element: Element) => T): T[] {
    return elements.flatMap((element) => {
      try {
        return [read(element)];
      } catch (flaw) {
        if (!(flaw instanceof Flaw)) throw flaw;
        const { name } = element.attributes;
        const owner = element.name === 'interface' ? '' : ` of ${this.#interfaceName}`;
        const what = name === undefined ? `one ${element.name}` : `the ${element.name} ${excerpt(name)}`;
        this.#warn(flaw.element, `left out ${what}${owner}: ${flaw.reason}`);
        return [];
      }
    });
  }

  #node(element: Element): NodeInfo {
    const { name } = element.attributes;
    this.#checkGrammar(element);
    return {
      ...(name !== undefined && { name }),
      interfaces: this.#interfaces(childrenNamed(element, 'interface')),
      nodes: childrenNamed(element, 'node').map((child) => this.#node(child)),
    };
  }

  #interfaces(elements: readonly Element[]): InterfaceInfo[] {
    const interfaces = this.#each(elements, (element) => {
      this.#interfaceName = element.attributes.name;
      return {
        name: checked(element, required(element, 'name'), interfaceName),
        ...this.#described(element, summaryOf(commentOf(element), new Set())),
        methods: this.#each(childrenNamed(element, 'method'), (method) => this.#method(method)),
        signals: this.#each(childrenNamed(element, 'signal'), (signal) => this.#signal(signal)),
        properties: this.#each(childrenNamed(element, 'property'), (property) => this.#property(property)),
      };
    });
    this.#interfaceName = undefined;
    return interfaces;
  }

  #method(element: Element): MethodInfo {
    const method = this.#withArguments(element, (arg, doc): MethodArgumentInfo => {
      const direction = arg.attributes.direction === undefined ? 'in' : oneOf(arg, 'direction', ['in', 'out']);
      return { ...this.#argument(arg, doc), direction };
    });
    for (const wanted of ['in', 'out']) {
      const args = method.args.filter(({ direction }) => direction === wanted);
      checkBody(element, args);
    }
    return method;
  }

  /** The values of a signal go one way only, so a `direction` says nothing, and services give both. */
  #signal(element: Element): SignalInfo {
    const signal = this.#withArguments(element, (arg, doc) => this.#argument(arg, doc));
    checkBody(element, signal.args);
    return signal;
  }

  #withArguments<T extends ArgumentInfo>(
    element: Element,
    read: (arg: Element, doc: string | undefined) => T,
  ): Described & { name: string; args: T[] } {
    const name = checked(element, required(element, 'name'), memberName);
    const comment = commentOf(element);
    const names = new Set<string | undefined>();
    const args = childrenNamed(element, 'arg').map((arg) => {
      const argName = arg.attributes.name ?? '';
      // Only the first argument of a name gets its text, or one comment could be multiplied.
      const doc = names.has(argName) ? undefined : comment?.fields.get(argName);
      names.add(argName);
      return read(arg, doc);
    });
    return { name, args, ...this.#described(element, summaryOf(comment, names)) };
  }

  #argument(element: Element, doc: string | undefined): ArgumentInfo {
    const { name } = element.attributes;
    return { ...(name ? { name } : {}), type: typeOf(element), ...this.#described(element, { doc }) };
  }

  #property(element: Element): PropertyInfo {
    return {
      name: checked(element, required(element, 'name'), propertyName),
      type: typeOf(element),
      access: oneOf(element, 'access', ['read', 'write', 'readwrite']),
      ...this.#described(element, summaryOf(commentOf(element), new Set())),
    };
  }

  #described(element: Element, commented: Parameters<typeof describe>[2]): Described {
    this.#checkGrammar(element);
    const annotations = this.#each(
      childrenNamed(element, 'annotation'),
      (annotation): AnnotationInfo => ({ name: required(annotation, 'name'), value: required(annotation, 'value') }),
    );
    return describe(element, annotations, commented);
  }
}
