/** Without it a spreadsheet would not take the file for UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

type Cell = string | number | undefined;

/** Names and texts come from users, and a spreadsheet would run one that starts like a formula. */
function cellOf(value: Cell): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
  // Where the separator is a semicolon, a spreadsheet starts a new cell there whatever the quotes say.
  const guarded = text.replace(/([;\t\r\n][\s"]*)(?=[=+\-@])/g, "$1'");
  return `"${guarded.replaceAll('"', '""')}"`;
}

const LONGEST_VALUE = 40;
const MONTH =
  '(jan(uary?)?|feb(ruary?)?|mar(ch)?|märz?|apr(il)?|ma[iy]|jun[ei]?|jul[iy]?|aug(ust)?|sept?(ember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?)';
const LIKE_A_VALUE = new RegExp(
  `^(?=.*\\p{Nd})([\\P{L}]|(?<=\\d)e|${MONTH}|[ap]m$|[年月日])*$|^(true|false|wahr|falsch|#.*)$`,
  'iu',
);

/** A spreadsheet would make a number, a date or a truth value of a name such as 007, 1-2 or May 5. */
export function asName(name: string): string {
  const isLikeValue = name.length <= LONGEST_VALUE && LIKE_A_VALUE.test(name.trim());
  return isLikeValue ? `'${name}` : name;
}

export function csvOf(rows: readonly (readonly Cell[])[]): string {
  return BYTE_ORDER_MARK + rows.map((cells) => `${cells.map(cellOf).join()}\r\n`).join('');
}
