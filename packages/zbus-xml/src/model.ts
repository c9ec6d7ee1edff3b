/** An `<annotation>`. */
export interface AnnotationInfo {
  /** Its name, such as `org.freedesktop.DBus.Deprecated`. */
  readonly name: string;
  /** Its value. */
  readonly value: string;
}

/** What an interface, member or argument says of itself beside its name and types. */
export interface Described {
  /** Its annotations, in document order. Those that hold documentation are in `doc` instead. */
  readonly annotations: readonly AnnotationInfo[];
  /** Its documentation, as Markdown. */
  readonly doc?: string;
  /** Present if its documentation marks it as deprecated: what that says, as Markdown, which may be empty. */
  readonly deprecationNote?: string;
}

/** An `<arg>`. */
export interface ArgumentInfo extends Described {
  /** Its name, if it has one. It may be any text, and need not be unique. */
  readonly name?: string;
  /** The signature of one complete type. */
  readonly type: string;
}

/** An `<arg>` of a method. */
export interface MethodArgumentInfo extends ArgumentInfo {
  /** Whether it is an input or a result. `'in'` where the XML does not say. */
  readonly direction: 'in' | 'out';
}

/** A `<method>`. */
export interface MethodInfo extends Described {
  /** Its name on the wire. */
  readonly name: string;
  /** Its inputs and results, in document order. */
  readonly args: readonly MethodArgumentInfo[];
}

/** A `<signal>`. */
export interface SignalInfo extends Described {
  /** Its name on the wire. */
  readonly name: string;
  /** Its values. */
  readonly args: readonly ArgumentInfo[];
}

/** A `<property>`. */
export interface PropertyInfo extends Described {
  /** Its name on the wire. */
  readonly name: string;
  /** The signature of one complete type. */
  readonly type: string;
  /** Who may do what. */
  readonly access: 'read' | 'write' | 'readwrite';
}

/** An `<interface>`. */
export interface InterfaceInfo extends Described {
  /** Its name. */
  readonly name: string;
  /** Its methods. Overloads, which Qt publishes, share a name. */
  readonly methods: readonly MethodInfo[];
  /** Its signals. */
  readonly signals: readonly SignalInfo[];
  /** Its properties. */
  readonly properties: readonly PropertyInfo[];
}

/** A `<node>`: one object. It is plain data, and holds only names and types that are valid on the wire. */
export interface NodeInfo {
  /** As the XML gives it, unchecked: the root's path, or a child's path below its parent. */
  readonly name?: string;
  /** Its interfaces. */
  readonly interfaces: readonly InterfaceInfo[];
  /** Its children. A service usually gives only their names. */
  readonly nodes: readonly NodeInfo[];
}
