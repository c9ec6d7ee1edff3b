/** An element of any XML document. Names keep their prefixes, which need not be declared. */
export interface Element {
  readonly name: string;
  /** Has no prototype. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: (Element | string)[];
  readonly line: number;
  /** The comments between the element before it and itself. */
  readonly comments: readonly string[];
}

/** The name without its prefix. */
export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function childElements({ children }: Element): Element[] {
  return children.filter((child) => typeof child !== 'string');
}
