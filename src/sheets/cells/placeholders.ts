import { type Issue, valueError } from '../../validation/problem.js';

// As Excel, LibreOffice and Google Sheets write them, in the languages whose headers are known.
const ERROR =
  /^(#(N\/[ADB]|NV|NB|N\.D\.)!?|#[¡¿]?(REF|RIF|BEZUG|VERW|VALUE|WERT|VALEUR|VALORE?|WAARDE|DIV\/0|DEEL\/0|NAME|NOM|NOMBRE|NOME|NAAM|NUM|NÚM|ZAHL|GETAL|NULL|NUL|NULO|NULLO|LEEG|SPILL|CALC|FIELD|BLOCKED|UNKNOWN|ERROR)[!?]|#{4,}|Err:5\d\d)$/i;

// "Null", "Nan", "None" and "NA" are also surnames, options and Namibia.
const NOTHING =
  /^(NULL|null|\(null\)|<null>|\\N|NaN|nan|undefined|Does [nN]ot [aA]pply|[nN]\/[aAdD]|[nN]\.[aAdD]\.|k\. ?A\.|n\.v\.t\.|[-–—]{1,3})$/;
// Accountants' zero is a dash beside the currency.
const NO_FIGURE = /^(none|null|nil|na|nan|\p{Sc}\s*[-–—]|[-–—]\s*\p{Sc})$/iu;
const MAX_LENGTH = 16;

/** What the workbook reader gives for a formula that was saved without its result. */
const NOT_CALCULATED = '#NOVALUE';

export const isSpreadsheetError = (text: string): boolean => text.length <= MAX_LENGTH && ERROR.test(text);

export const isPlaceholder = (text: string, isText: boolean): boolean =>
  text.length <= MAX_LENGTH && (NOTHING.test(text) || (!isText && NO_FIGURE.test(text)));

export const spreadsheetError = (text: string): Issue =>
  valueError(
    text === NOT_CALCULATED
      ? 'Is a formula without a result. Open the workbook in a spreadsheet and save it again'
      : "Is a spreadsheet's error, not a value. Mend its formula, or empty the cell",
  );
