// Adds the buttons that save a figure. The page can be read without this script.
const PHYS = 0x70485973; // The ASCII codes of "pHYs".

function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function asSvg(svg) {
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

async function asPng(svg) {
  const image = new Image();
  image.src = URL.createObjectURL(await asSvg(svg));
  await image.decode();
  const scale = document.body.dataset.dpi / 96;
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(scale * svg.viewBox.baseVal.width);
  canvas.height = Math.round(scale * svg.viewBox.baseVal.height);
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return withResolution(await new Promise(done => canvas.toBlob(done)));
}

// A canvas writes no resolution, or the screen's. This puts the right pHYs chunk after the header chunk.
async function withResolution(png) {
  const bytes = await png.arrayBuffer();
  const view = new DataView(bytes);
  const parts = [bytes.slice(0, 8)];
  for (let start = 8, end; start < bytes.byteLength; start = end) {
    end = start + 12 + view.getUint32(start);
    if (view.getUint32(start + 4) !== PHYS) parts.push(bytes.slice(start, end));
  }
  parts.splice(2, 0, resolutionChunk());
  return new Blob(parts, { type: "image/png" });
}

function resolutionChunk() {
  const dotsPerMetre = Math.round(document.body.dataset.dpi / 0.0254);
  const chunk = new DataView(new ArrayBuffer(21));
  [9, PHYS, dotsPerMetre, dotsPerMetre].forEach((word, k) => chunk.setUint32(4 * k, word));
  chunk.setUint8(16, 1); // The unit is the metre.
  chunk.setUint32(17, crc32(new Uint8Array(chunk.buffer, 4, 13)));
  return chunk;
}

function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

for (const figure of document.querySelectorAll("figure")) {
  for (const [format, convert] of [["png", asPng], ["svg", asSvg]]) {
    const button = Object.assign(document.createElement("button"), { textContent: format.toUpperCase() });
    button.title = "Save this figure as " + format.toUpperCase();
    button.onclick = async () => save(await convert(figure.querySelector("svg")), figure.id + "." + format);
    figure.querySelector(".save").prepend(button);
  }
}
