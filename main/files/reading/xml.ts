import { SaxesParser } from 'saxes';
import { unreadable } from '#shared/tables/sheet';
import { paced, piecesOf } from './pace';

const PIECE_BYTES = 32_768;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix, which differs from one program to the next. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what came after the last opening tag: for an element with no children, its content. */
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams one part of a workbook through a visitor. A part that is absent has no elements. */
export async function visitXml(part: Uint8Array | undefined, visitor: XmlVisitor): Promise<void> {
  if (!part) return;
  const parser = new SaxesParser();
  let text = '';
  parser.on('error', () => {
    throw unreadable('The workbook is damaged. Open it in a spreadsheet and save it again.');
  });
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    visitor.open?.(localName(name), attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => visitor.close?.(localName(name), text));
  const decoder = new TextDecoder();
  await paced(piecesOf(part, PIECE_BYTES), (piece) => parser.write(decoder.decode(piece, { stream: true })));
  parser.close();
}
