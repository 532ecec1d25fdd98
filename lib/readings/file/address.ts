/** A for 0, as in a spreadsheet. */
export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

/** A cell's row and column, counted from 0. */
export interface Address {
  row: number;
  column: number;
}

export const ADDRESS = /^([A-Z]{1,3})([1-9]\d{0,6})$/;

export function writeAddress({ row, column }: Address): string {
  return `${columnLetter(column)}${row + 1}`;
}

/** Takes what `ADDRESS` matches, such as `B5`. */
export function parseAddress(text: string): Address {
  const [, letters = '', row] = ADDRESS.exec(text) ?? [];
  const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(row) - 1, column: column - 1 };
}
