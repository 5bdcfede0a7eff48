/** Without an exponent, which the control writes differently, trailing zeros or a minus before 0. */
export function numberText(value: number, decimals = 6): string {
  const text = value.toFixed(decimals).replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
  return text === '-0' ? '0' : text;
}
