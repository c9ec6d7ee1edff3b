import { brandClass } from '../format/brand.js';

/** Marks a value as having a meaning that some streams understand. A stream may ignore any tag. */
export class Tag {
  /** What identifies the tag. Prefix it with the name of your package. */
  readonly name: string;

  /** Creates a tag. Tags with the same name are the same tag. */
  constructor(name: string) {
    this.name = name;
    Object.freeze(this);
  }

  /** Compares by name, so that tags from two copies of a package are equal. */
  equals(other: Tag | undefined): boolean {
    return other?.name === this.name;
  }

  static {
    brandClass(Tag, Symbol.for('@x/sval.Tag'));
  }
}

/** The name of a type, a field or an enum variant. */
export type Label = string;

/** The number of a field or an enum variant. */
export class Index {
  /** The number. */
  readonly value: number;
  /** Whether the number is only a position counted from 0, which a format may shift: protobuf adds 1. */
  readonly isOffset: boolean;

  /** Creates an index that formats use as it is, unless `isOffset` is set. */
  constructor(value: number, isOffset = false) {
    this.value = value;
    this.isOffset = isOffset;
  }

  /** Creates the index of whatever is at `position`, counted from 0. */
  static offset(position: number): Index {
    return new Index(position, true);
  }

  static {
    brandClass(Index, Symbol.for('@x/sval.Index'));
  }
}

/** The built-in tags. */
export const tags: {
  /** Wraps text that is a decimal number, such as `1.50`, `+1` or `2e10`, or `NaN`, `Infinity` or `-Infinity`. */
  readonly number: Tag;
  /** Stands alone for the value that holds no data. */
  readonly unit: Tag;
  /** Stands alone for an absent option, and for `undefined`. */
  readonly none: Tag;
  /** Wraps a present option. */
  readonly some: Tag;
  /** Wraps text that is one Unicode scalar value. */
  readonly char: Tag;
  /** Wraps a sequence whose length is part of its type. */
  readonly constantSize: Tag;
  /** Wraps the ISO 8601 text of a `Date`. */
  readonly date: Tag;
  /** Marks the record of an `Error`. */
  readonly error: Tag;
  /** Marks the field that stands for the case of a flattened union. */
  readonly case: Tag;
  /** Wraps a secret. A stream that writes for people shows a mark in its place, and any other ignores the tag. */
  readonly sensitive: Tag;
} = /* @__PURE__ */ Object.freeze({
  number: new Tag('sval.number'),
  unit: new Tag('sval.unit'),
  none: new Tag('sval.none'),
  some: new Tag('sval.some'),
  char: new Tag('sval.char'),
  constantSize: new Tag('sval.constantSize'),
  date: new Tag('sval.date'),
  error: new Tag('sval.error'),
  case: new Tag('sval.case'),
  sensitive: new Tag('sval.sensitive'),
});
