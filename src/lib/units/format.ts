const THIN_SPACE = '\u202f';

/** Groups the thousands of a plain decimal with thin spaces, and gives it a true minus sign. */
export function groupDigits(decimal: string): string {
  const start = Number(decimal.startsWith('-'));
  let end = start;
  while (decimal.charAt(end) >= '0' && decimal.charAt(end) <= '9') end++;
  let grouped = decimal;
  for (let at = end - 3; at > start; at -= 3)
    grouped = grouped.slice(0, at) + THIN_SPACE + grouped.slice(at);
  return start ? `−${grouped.slice(1)}` : grouped;
}

/** A number for reading, to at most `figures` significant figures. */
export function formatNumber(value: number, figures = 5): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size >= 1e-4 && size < 1e10) {
    // Rounding is slow, and most values are short enough without it.
    const isShort = Number.isInteger(size) && size < 10 ** figures;
    return groupDigits(String(isShort ? value : Number(value.toPrecision(figures))));
  }
  const [mantissa, power] = value.toExponential(Math.min(figures, 4) - 1).split('e');
  const raised = String(Number(power)).replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻');
  return `${groupDigits(String(Number(mantissa)))} × 10${raised}`;
}

/** A template whose numbers are formatted for reading: figures`${1.5} × ${195}`. */
export function figures(strings: TemplateStringsArray, ...values: (number | string)[]): string {
  return strings.reduce((text, next, at) => {
    const value = values[at - 1] ?? '';
    return text + (typeof value === 'number' ? formatNumber(value) : value) + next;
  });
}
