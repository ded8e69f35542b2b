import { useEffect, useState } from 'react';
import type { RequestOf } from '#shared/protocol/requests';
import { MAX_FILE_BYTES, tooLarge } from '#shared/tables/limits';
import { unreadable } from '#shared/tables/sheet';
import { request, type Answer } from '../../connection';
import { isLocal, isOperator } from '../../state/caller';

/** In base64, this much fits the one megabyte that a logged-in user may send. */
const MAX_USER_FILE_BYTES = 750 * 1024;

export type ImportChoices = Pick<RequestOf<'file.preview'>, 'kind' | 'member' | 'sheet' | 'encoding'>;

export interface Previewed {
  answer: Answer<'file.preview'>;
  /** The bytes that were previewed. The import sends these, even if the file has changed since. */
  content: string;
}

function base64Of(file: File): Promise<string | undefined> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => {
      const url = typeof reader.result === 'string' ? reader.result : undefined;
      resolve(url?.includes(',') ? url.slice(url.lastIndexOf(',') + 1) : url && '');
    };
    reader.readAsDataURL(file);
  });
}

async function preview(file: File, choices: ImportChoices): Promise<Previewed> {
  if (file.size > MAX_FILE_BYTES)
    return { answer: tooLarge('The file', MAX_FILE_BYTES).toReply(), content: '' };
  if (file.size > MAX_USER_FILE_BYTES && !isLocal() && !isOperator()) {
    return {
      answer: unreadable('From a class terminal, a file may be at most 750 KB.').toReply(),
      content: '',
    };
  }
  const content = await base64Of(file);
  if (content === undefined) {
    return {
      answer: unreadable('The file cannot be read, or has changed. Choose it again.').toReply(),
      content: '',
    };
  }
  return { answer: await request({ type: 'file.preview', content, ...choices }), content };
}

/** Undefined while there is no file, or its preview is on the way. */
export function usePreview(file: File | undefined, choices: ImportChoices): Previewed | undefined {
  const key = JSON.stringify(choices);
  const [latest, setLatest] = useState<Previewed & { file: File; key: string }>();

  useEffect(() => {
    if (!file) return;
    let isWanted = true;
    void preview(file, JSON.parse(key) as ImportChoices).then(
      (result) => isWanted && setLatest({ ...result, file, key }),
    );
    return () => void (isWanted = false);
  }, [file, key]);

  return latest?.file === file && latest?.key === key ? latest : undefined;
}
