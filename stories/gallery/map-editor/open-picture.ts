import type { Size } from './area.js';

export interface Picture extends Size {
  url: string;
}

export async function loadPicture(url: string, name = url): Promise<Picture> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode().catch((cause: unknown) => {
    throw new Error(
      `${name} is not a picture that this browser can show. Try a PNG, JPEG, WebP or SVG file.`,
      { cause },
    );
  });
  if (!image.naturalWidth || !image.naturalHeight)
    throw new Error(`${name} has no size of its own. Give it a width and a height.`);
  return { url, width: image.naturalWidth, height: image.naturalHeight };
}

/** The address that it gets points into the browser's memory, so nothing is sent anywhere. */
export async function openPicture(file: File): Promise<Picture> {
  const url = URL.createObjectURL(file);
  try {
    return await loadPicture(url, file.name);
  } catch (error) {
    URL.revokeObjectURL(url);
    throw error;
  }
}
