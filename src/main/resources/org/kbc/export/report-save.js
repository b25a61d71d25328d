// Hands files to the browser to save.

const PNG_DOTS_PER_PIXEL = 300 / 96;

const dataUrl = (type, text) => `data:${type};charset=utf-8,${encodeURIComponent(text)}`;

function saveFile(name, href) {
  element('a', { download: name, href }).click();
}

async function saveFigure(name, svg, format) {
  const href = dataUrl('image/svg+xml', svg);
  saveFile(`${name}.${format}`, format === 'svg' ? href : await asPng(href));
}

async function asPng(href) {
  const image = element('img', { src: href });
  await image.decode();
  const canvas = element('canvas',
    { width: image.width * PNG_DOTS_PER_PIXEL, height: image.height * PNG_DOTS_PER_PIXEL });
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png');
}
