import { escapeText } from './xml-text.js';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
export const SHEET_PART = 'xl/worksheets/sheet1.xml';
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const SCHEMAS = 'http://schemas.openxmlformats.org';
export const MAIN_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** The numbers of the styles below. */
export const STYLES = {
  header: 1,
  text: 2,
  integer: 3,
  hundredths: 4,
  moment: 5,
  day: 6,
  flag: 7,
  figuresHeader: 8,
};

const style = (format: number, font = 0) =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
// Figures stand on the right, and so must their header.
const FIGURES_HEADER = style(49, 1).replace('/>', ' applyAlignment="1"><alignment horizontal="right"/></xf>');
// Without a format of its own, LibreOffice shows some booleans as 1 and 0.
const FLAG_FORMAT = '"TRUE";"TRUE";"FALSE"'.replaceAll('"', '&quot;');
const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/><family val="2"/></font>`;

// Format 49 is text, so a SKU keeps its leading zeros even when it is typed again. 1 is `0`, and 2 is `0.00`.
const STYLE_SHEET = `<styleSheet xmlns="${MAIN_NAMESPACE}">
<numFmts count="3"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="166" formatCode="${FLAG_FORMAT}"/></numFmts>
<fonts count="2">${font('')}${font('<b/>')}</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="9">${style(0)}${style(49, 1)}${style(49)}${style(1)}${style(2)}${style(164)}${style(165)}${style(166)}${FIGURES_HEADER}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const typeOf = (part: string, type: string) =>
  `<Override PartName="/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

function links(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([kind, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${LINKS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** All of a one-sheet workbook but the sheet, by part name. */
export const fixedParts = (sheetName: string): Record<string, string> => ({
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${typeOf('xl/workbook.xml', 'sheet.main')}${typeOf(SHEET_PART, 'worksheet')}${typeOf('xl/styles.xml', 'styles')}
</Types>`,
  '_rels/.rels': links({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': `<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${LINKS}">
<bookViews><workbookView/></bookViews><sheets><sheet name="${escapeText(sheetName)}" sheetId="1" r:id="rId1"/></sheets>
</workbook>`,
  'xl/_rels/workbook.xml.rels': links({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/styles.xml': STYLE_SHEET,
});
