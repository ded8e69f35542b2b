import * as z from 'zod';
import type { LogLine } from '../../shell/screen';
import { defineSetting } from '../../state/settings';

export const SOUNDS = {
  fill: { label: 'A trade', hertz: [660, 880] },
  refusal: { label: 'A refusal', hertz: [220, 185] },
  alert: { label: 'A price alert, a risk warning or other news', hertz: [988, 784, 988] },
};
export type Sound = keyof typeof SOUNDS;

export const soundsOn = defineSetting<Sound[]>({
  key: 'sounds',
  version: 1,
  schema: z.array(z.enum(['fill', 'refusal', 'alert'])),
  fallback: [],
});

export function soundOf({ category, tone, announce }: LogLine): Sound | null {
  if (announce) return 'alert';
  return tone === 'error' ? 'refusal' : category === 'trade' ? 'fill' : null;
}

const NOTE_SECONDS = 0.09;
const LOUDNESS = 0.15;
let audio: AudioContext | undefined;
const busyUntil: Partial<Record<Sound, number>> = {};

/** A sweep through twenty orders is one chime, not twenty. */
export function play(sound: Sound): void {
  audio ??= new AudioContext();
  // A browser holds sound back until the page has been touched.
  void audio.resume();
  let at = audio.currentTime;
  if (at < (busyUntil[sound] ?? 0)) return;
  for (const frequency of SOUNDS[sound].hertz) {
    const tone = new OscillatorNode(audio, { type: 'triangle', frequency });
    const envelope = new GainNode(audio);
    envelope.gain.setValueAtTime(LOUDNESS, at).exponentialRampToValueAtTime(0.001, at + 2 * NOTE_SECONDS);
    tone.connect(envelope).connect(audio.destination);
    tone.start(at);
    tone.stop(at + 2 * NOTE_SECONDS);
    at += NOTE_SECONDS;
  }
  busyUntil[sound] = at + NOTE_SECONDS;
}
