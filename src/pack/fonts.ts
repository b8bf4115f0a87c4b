import regular from '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf?inline';
import semibold from '@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf?inline';
import serif from '@expo-google-fonts/source-serif-4/600SemiBold/SourceSerif4_600SemiBold.ttf?inline';
import type { Face } from './layout/shapes';

const base64Of = (dataUrl: string) => dataUrl.slice(dataUrl.indexOf(',') + 1);

/** TrueType files in base 64, with Latin, Greek and Cyrillic. Part of the script, so that no thread has to fetch them. */
export const FONTS: Record<Face, string> = {
  sans: base64Of(regular),
  bold: base64Of(semibold),
  serif: base64Of(serif),
};
