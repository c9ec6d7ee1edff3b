/** This many lines are joined at a time, because each string on its own takes several times its length. */
const BATCH = 4096;

/** The layout of the text format: a field on each line, or with no indentation all on one line. */
export class Lines {
  readonly #indent: string;
  readonly #separator: string;
  readonly #batch: string[] = [];
  #text = '';
  #margin = '';

  constructor(indent: string) {
    this.#indent = indent;
    this.#separator = indent === '' ? ' ' : '\n';
  }

  /** Writes a field that is no message. */
  field(name: string | number, value: string): void {
    this.#add(`${name}: ${value}`);
  }

  /** Writes a field that is a message, whose own fields `fill` writes. */
  message(name: string | number, fill: () => void): void {
    const margin = this.#margin;
    this.#add(`${name} {`);
    this.#margin += this.#indent;
    fill();
    this.#margin = margin;
    this.#add('}');
  }

  finish(): string {
    const text = this.#text + this.#batch.join('');
    return this.#indent === '' ? text.trimEnd() : text;
  }

  #add(line: string): void {
    if (this.#batch.push(this.#margin + line + this.#separator) === BATCH) this.#text += this.#batch.splice(0).join('');
  }
}
