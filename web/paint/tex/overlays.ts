interface OverlayLine {
  readonly text: string;
  readonly first: number;
  last: number;
}

/**
 * The lines of several slides as one list with `\only`. Beamer reads the whole frame again for
 * each slide, so a line that stays is written once. Each slide keeps its own order of lines.
 */
export function overlays(slides: readonly (readonly string[])[]): string[] {
  let merged: OverlayLine[] = [];
  for (const [index, texts] of slides.entries()) merged = withSlide(merged, texts, index + 1);
  return merged.map(({ text, first, last }) => {
    if (first === 1 && last === slides.length) return text;
    return `\\only<${first === last ? first : `${first}-${last}`}>{${text}}%`;
  });
}

function withSlide(
  before: readonly OverlayLine[],
  texts: readonly string[],
  slide: number,
): OverlayLine[] {
  const shown = new Map<string, number>();
  for (const [at, line] of before.entries()) if (line.last === slide - 1) shown.set(line.text, at);
  const after: OverlayLine[] = [];
  let taken = 0;
  for (const text of texts) {
    const at = shown.get(text) ?? -1;
    if (at < taken) after.push({ text, first: slide, last: slide });
    else {
      before[at].last = slide;
      while (taken <= at) after.push(before[taken++]);
    }
  }
  return after.concat(before.slice(taken));
}
