import { expect, it } from 'vitest';
import { decodeText } from '../../../core/text/decode.ts';

const TEXT = '{"a": "µV – é"}';
const little = (text: string): Buffer => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-16LE', little(`\uFEFF${TEXT}`)],
  ['UTF-16BE', little(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE without a mark', little(TEXT)],
  ['UTF-16BE without a mark', little(TEXT).swap16()],
  ['Windows-1252', Buffer.from(TEXT.replace('–', '\x96'), 'latin1')],
  [
    'UTF-8 with a stray Windows-1252 byte',
    Buffer.concat([Buffer.from('{"a": "µV – '), Buffer.from('é"}', 'latin1')]),
  ],
])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

it('keeps a UTF-8 mark, so that the file is written back with it', () => {
  expect(decodeText(Buffer.from(`\uFEFF${TEXT}`))).toBe(`\uFEFF${TEXT}`);
});

it('does not take Windows-1252 for UTF-8 where two bytes happen to fit', () => {
  expect(decodeText(Buffer.from('\x84groß\x93 für', 'latin1'))).toBe('„groß“ für');
});
