import type { Size } from './area.js';

export interface Picture extends Size {
  url: string;
  /** Its size comes from its `viewBox` alone, so a story must be told it. */
  isUnsized?: boolean;
}

export async function loadPicture(url: string, name = url, viewBox?: Size): Promise<Picture> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode().catch((cause: unknown) => {
    throw new Error(
      `${name} is not a picture that this browser can show. Try a PNG, JPEG, WebP or SVG file.`,
      { cause },
    );
  });
  if (viewBox) return { url, ...viewBox, isUnsized: true };
  if (!image.naturalWidth || !image.naturalHeight)
    throw new Error(`${name} has no size of its own. Give it a width and a height.`);
  return { url, width: image.naturalWidth, height: image.naturalHeight };
}

/** Browsers give an SVG with no width or height a small size of their own choosing. */
async function viewBoxOfUnsized(file: File): Promise<Size | undefined> {
  if (file.type !== 'image/svg+xml') return;
  const svg = new DOMParser().parseFromString(await file.text(), 'image/svg+xml').documentElement;
  const isSized = ['width', 'height'].some((name) =>
    /^\s*[\d.]+[a-z]*\s*$/i.test(svg.getAttribute(name) ?? ''),
  );
  if (isSized || !(svg instanceof SVGSVGElement) || !svg.hasAttribute('viewBox')) return;
  const { width, height } = svg.viewBox.baseVal;
  if (width <= 0 || height <= 0) return;
  // Coordinates are whole numbers, which a tiny box has too few of.
  const scale = Math.max(width, height) < 100 ? 1000 / Math.max(width, height) : 1;
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

/** The address that it gets points into the browser's memory, so nothing is sent anywhere. */
export async function openPicture(file: File): Promise<Picture> {
  const url = URL.createObjectURL(file);
  try {
    return await loadPicture(url, file.name, await viewBoxOfUnsized(file));
  } catch (error) {
    URL.revokeObjectURL(url);
    throw error;
  }
}
