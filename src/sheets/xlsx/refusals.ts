import { type CodedError, limitExceeded } from '../../errors.js';
import { unreadableFile } from '../file-problem.js';

export const SAVE_AS_XLSX = 'Open it in a spreadsheet and save it as CSV or .xlsx';

export const damaged = (fault: string): CodedError =>
  unreadableFile(`Is a damaged .xlsx workbook: ${fault}. ${SAVE_AS_XLSX}`);

export const protectedByPassword = (): CodedError =>
  unreadableFile('Is protected by a password. Open it in a spreadsheet and save a copy without one');

export const unpacksPast = (maxBytes: number): CodedError =>
  limitExceeded('maxWorkbookBytes', maxBytes, 'bytes in a workbook once unpacked');
