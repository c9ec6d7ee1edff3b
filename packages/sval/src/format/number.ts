const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/;
const NOT_FINITE = /^([+-]?)(?:(nan)|inf|infinity)$/i;

/**
 * Spells text that is tagged as a number as JSON does: `+1`, `001` and `1.` become `1`, and `1.50` stays as it is.
 * What is not finite becomes `NaN`, `Infinity` or `-Infinity`. Text that is no number gives `undefined`.
 */
export function normalizeNumber(text: string): string | undefined {
  const [, sign, whole, fraction, exponent = ''] = DECIMAL.exec(text) ?? [];
  if (whole !== undefined) {
    return `${sign === '-' ? '-' : ''}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
  }
  const match = NOT_FINITE.exec(text);
  if (match === null) return undefined;
  return match[2] ? 'NaN' : match[1] === '-' ? '-Infinity' : 'Infinity';
}
