import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = { date: 1, percent: 2, padded: 3 };

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A cell is text, a number, `{ style, value }`, or `{ xml }` for what follows its reference. */
function cellXml(cell, reference, strings) {
  if (cell === '') return '';
  if (cell.xml) return `<c r="${reference}" ${cell.xml}</c>`;
  if (typeof cell === 'string') return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
  return `<c r="${reference}" s="${STYLES[cell.style] ?? 0}"><v>${cell.value ?? cell}</v></c>`;
}

/** An .xlsx file as Excel lays it out. Each sheet is `{ name, rows, hidden?, merged? }`. */
export function workbook(sheets, { is1904 = false } = {}) {
  const strings = [];
  const parts = {};
  sheets.forEach(({ rows, merged = [] }, index) => {
    const body = rows.map((cells, row) => {
      const xml = cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + (row + 1), strings));
      return cells.length === 0 ? '' : `<row r="${row + 1}">${xml.join('')}</row>`;
    });
    const merges = merged.map((area) => `<mergeCell ref="${area}"/>`).join('');
    parts[`xl/worksheets/sheet${index}.xml`] =
      `<worksheet ${MAIN}><sheetData>${body.join('')}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
  });
  const listed = sheets.map(
    ({ name, hidden }, index) =>
      `<sheet name="${name}" sheetId="${index + 1}" ${hidden ? 'state="hidden"' : ''} r:id="r${index}"/>`,
  );
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const relations = [
    ...sheets.map((_, index) => relation(`r${index}`, 'worksheet', `worksheets/sheet${index}.xml`)),
    relation('s', 'sharedStrings', 'sharedStrings.xml'),
    relation('t', 'styles', '/xl/styles.xml'),
  ];
  Object.assign(parts, {
    '[Content_Types].xml': '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(is1904)}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml':
      `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="[$-409]mm/dd/yy;@"/><numFmt numFmtId="165" formatCode="0000"/></numFmts>` +
      '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="10"/><xf numFmtId="165"/></cellXfs></styleSheet>',
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
